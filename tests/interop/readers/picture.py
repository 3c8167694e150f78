import json
import sys

from PIL import Image


def described(path):
    with Image.open(path) as image:
        colour = image.convert("RGB").getpixel((image.width // 2, image.height // 3))
        return {"format": image.format, "size": image.size, "colour": colour}


print(json.dumps([described(path) for path in sys.argv[1:]]))
