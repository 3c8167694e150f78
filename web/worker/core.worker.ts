// The worker with only the operations that the views need. Import it with `?worker&inline`.
import { serve } from './serve.ts';

serve();
