"""Writes kinds.tsv: a small picture of every kind, with the pixels that ImageMagick reads in it.

Needs Pillow and ImageMagick. Run: python3 kinds.py > kinds.tsv
"""
import base64, io, itertools, random, struct, subprocess, zlib
from PIL import Image

W, H = 5, 3
random.seed(1)


def convert(data, *arguments):
    return subprocess.run(["convert", *arguments], input=data, stdout=subprocess.PIPE, check=True).stdout


def row(name, data, tolerance=0, rgba=None):
    kind = name.split("-")[0]
    rgba = rgba or convert(data, kind + ":-", "-auto-orient", "-colorspace", "sRGB", "-depth", "8", "rgba:-")
    print(name, tolerance, base64.b64encode(data).decode(), base64.b64encode(rgba).decode(), sep="\t")


def png(color, bits, keyed, interlaced):
    def chunk(name, data):
        return struct.pack(">I", len(data)) + name + data + struct.pack(">I", zlib.crc32(name + data))

    channels = {0: 1, 2: 3, 3: 1, 4: 2, 6: 4}[color]
    levels = min(2**bits, 5) if color == 3 else 2**bits
    pixels = [[[random.randrange(levels) for _ in range(channels)] for _ in range(W)] for _ in range(H)]
    if color == 0:
        pixels[0][0] = [levels - 1 if bits < 16 else 0x1234]
    if bits == 16:
        pixels[1][1] = [sample ^ 1 for sample in pixels[0][0]]  # Equal to the key only when cut to 8 bits.
    adam7 = [(0, 0, 8, 8), (4, 0, 8, 8), (0, 4, 4, 8), (2, 0, 4, 4), (0, 2, 2, 4), (1, 0, 2, 2), (0, 1, 1, 2)]
    raw = b""
    for x, y, dx, dy in adam7 if interlaced else [(0, 0, 1, 1)]:
        for line in pixels[y::dy]:
            text = "".join(format(sample, f"0{bits}b") for pixel in line[x::dx] for sample in pixel)
            text += "0" * (-len(text) % 8)
            raw += b"\0" + int(text, 2).to_bytes(len(text) // 8, "big") if text else b""
    data = b"\x89PNG\r\n\x1a\n" + chunk(b"IHDR", struct.pack(">IIBBBBB", W, H, bits, color, 0, 0, interlaced))
    if color == 3:
        data += chunk(b"PLTE", random.randbytes(3 * levels))
    if keyed:
        key = bytes([0, 128][: levels - 1]) if color == 3 else struct.pack(f">{channels}H", *pixels[0][0])
        data += chunk(b"tRNS", key)
    return data + chunk(b"IDAT", zlib.compress(raw)) + chunk(b"IEND", b"")


def tga(kind, bits, entry, runs, origin):
    def value(size):
        return (random.getrandbits(size) | (0x8000 if size == 16 and kind != 3 else 0)).to_bytes((size + 7) // 8, "little")

    palette = b"".join(value(entry) for _ in range(6)) if entry else b""
    cells = [bytes([random.randrange(6)]) if entry else value(bits) for _ in range(W * H)]
    cells[1:4] = [cells[1]] * 3
    body = b"".join(cells)
    if runs:
        body = b"\0" + cells[0] + b"\x82" + cells[1] + b"\0" + cells[4]
        body += b"".join(bytes([W - 1]) + b"".join(cells[y * W : y * W + W]) for y in range(1, H))
    alpha = 8 if 32 in (bits, entry) or (kind, bits) == (3, 16) else 0
    fields = (2, entry > 0, kind + 8 * runs, 0, 6 if entry else 0, entry, 0, 0, W, H, bits, alpha | origin)
    return struct.pack("<BBBHHBHHHHBB", *fields) + b"id" + palette + body


def jpeg(mode, **options):
    picture = Image.new(mode, (16, 16))
    colors = [(30 + 9 * x, 220 - 11 * y, 60 + 4 * (x + y), 5 * x) for y in range(16) for x in range(16)]
    picture.putdata([color[0] if mode == "L" else color[: len(mode)] for color in colors])
    out = io.BytesIO()
    picture.save(out, "JPEG", quality=90, optimize=True, **options)
    return out.getvalue()


print("name\ttolerance\tfile\trgba")
for color, depths in {0: (1, 2, 4, 8, 16), 2: (8, 16), 3: (1, 2, 4, 8), 4: (8, 16), 6: (8, 16)}.items():
    for bits, keyed, interlaced in itertools.product(depths, (0, 1) if color < 4 else (0,), (0, 1)):
        name = f"png-type{color}-{bits}bit" + "-trns" * keyed + "-interlaced" * interlaced
        row(name, png(color, bits, keyed, interlaced), int(bits == 16))
TGA = [(1, 8, 16), (1, 8, 24), (1, 8, 32), (2, 15, 0), (2, 16, 0), (2, 24, 0), (2, 32, 0), (3, 8, 0), (3, 16, 0)]
for (kind, bits, entry), runs, origin in itertools.product(TGA, (0, 1), (0x00, 0x10, 0x20, 0x30)):
    data = tga(kind, bits, entry, runs, origin)
    name = f"tga-type{kind}-{bits}bit" + f"-map{entry}" * (entry > 0) + "-runs" * runs + f"-origin{origin >> 4}"
    # ImageMagick takes grey with alpha for a colour of 16 bits, so Pillow reads those.
    rgba = Image.open(io.BytesIO(data)).convert("RGBA").tobytes() if (kind, bits) == (3, 16) else None
    row(name, data, 1, rgba)
for progressive in (False, True):
    suffix = "-progressive" * progressive
    row("jpeg-grey" + suffix, jpeg("L", progressive=progressive), 2)
    for subsampling in (0, 1, 2):
        row(f"jpeg-subsampling{subsampling}{suffix}", jpeg("RGB", subsampling=subsampling, progressive=progressive), 3)
    cmyk = jpeg("CMYK", progressive=progressive)
    row("jpeg-cmyk" + suffix, cmyk, 3)
    for factor in ("1x1", "2x2,1x1,1x1,2x2"):
        ycck = convert(cmyk, "jpeg:-", "-interlace", "JPEG" if progressive else "none", "-sampling-factor", factor, "jpeg:-")
        assert ycck[ycck.index(b"Adobe") + 11] == 2
        row(f"jpeg-ycck-{factor[:3]}{suffix}", ycck, 3)
adobe = cmyk.index(b"\xff\xee")
row("jpeg-cmyk-unmarked", cmyk[:adobe] + cmyk[adobe + 16 :], 3)
for mode, lossless in itertools.product(("RGB", "RGBA"), (True, False)):
    out = io.BytesIO()
    picture = Image.open(io.BytesIO(jpeg("RGB"))).convert(mode)
    if mode == "RGBA":
        picture.putalpha(picture.getchannel("R"))
    picture.save(out, "WEBP", lossless=lossless, quality=95)
    # Decoders of lossy WebP differ in how they widen its chroma.
    row(f"webp-{mode.lower()}" + "-lossless" * lossless, out.getvalue(), 0 if lossless else 24)
for kind, mode in (("bmp", "RGB"), ("bmp", "P"), ("gif", "P")):
    out = io.BytesIO()
    Image.frombytes("RGB", (W, H), random.randbytes(3 * W * H)).convert(mode).save(out, kind)
    row(f"{kind}-{mode.lower()}", out.getvalue())
