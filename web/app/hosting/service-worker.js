// Keeps a hosted page working offline. The network goes first, so a new release shows on the next visit.
const CACHE = 'csf-page-1';
const NEEDED = ['index.html', 'manifest.webmanifest', 'icon.svg', 'icon.png'];
const OPTIONAL = ['learn.html', 'csf-demo.js', 'embed.html'];
const NETWORK_PATIENCE_MS = 4000;

self.addEventListener('install', (event) => {
  event.waitUntil(
    caches.open(CACHE).then(async (cache) => {
      await cache.addAll(NEEDED);
      await Promise.allSettled(OPTIONAL.map((name) => cache.add(name)));
      await self.skipWaiting();
    }),
  );
});

self.addEventListener('activate', (event) => event.waitUntil(self.clients.claim()));

async function networkOrCache(request, name) {
  const cache = await caches.open(CACHE);
  const kept = await cache.match(name);
  const fresh = fetch(request).then((response) => {
    if (response.ok) cache.put(name, response.clone()).catch(() => {});
    return response;
  });
  if (!kept) return fresh;
  // A host may redirect index.html to its folder, and a navigation refuses a response that was redirected.
  const copy = new Response(kept.body, kept);
  const slow = new Promise((resolve) => setTimeout(resolve, NETWORK_PATIENCE_MS, copy));
  const usable = fresh.then((response) => (response.status >= 400 ? copy : response));
  return Promise.race([usable.catch(() => copy), slow]);
}

self.addEventListener('fetch', (event) => {
  const { scope } = self.registration;
  const url = event.request.url.replace(/[?#].*/, '');
  if (event.request.method !== 'GET' || !url.startsWith(scope)) return;
  // Other pages of the site may share the folder, and are left alone.
  const name = url.slice(scope.length) || 'index.html';
  if ([...NEEDED, ...OPTIONAL].includes(name)) event.respondWith(networkOrCache(event.request, name));
});
