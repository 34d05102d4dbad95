"""Made-up logos and pages."""

import io
import random

from PIL import Image, ImageDraw, ImageFont, ImageOps


def logo(seed=1, word="Hinode"):
    """A mask: an emblem of strokes, and a wordmark."""
    chance = random.Random(seed)
    image = Image.new("L", (560, 160))
    pen = ImageDraw.Draw(image)
    pen.line([(chance.randint(20, 140), chance.randint(25, 135)) for _ in range(7)], fill=255, width=11, joint="curve")
    pen.text((170, 20), word, font=ImageFont.load_default(100), fill=255, stroke_width=3)
    return image


def page(mark=None, width=220, at=(40, 20), ground="white", ink="navy", text="Sign in"):
    image = Image.new("RGB", (520, 320), ground) if isinstance(ground, str) else ground
    if mark:
        image.paste(ink, at, mark.resize((width, width * mark.height // mark.width), Image.Resampling.LANCZOS))
    pen = ImageDraw.Draw(image)
    pen.text((60, 150), text, font=ImageFont.load_default(24), fill="gray")
    pen.text((60, 200), "Password", font=ImageFont.load_default(18), fill="gray")
    pen.rounded_rectangle((60, 240, 220, 280), 20, fill="gray")
    pen.text((110, 250), "Log in", font=ImageFont.load_default(18), fill="white")
    return encoded(image)


def logo_file(mark):
    return encoded(ImageOps.invert(mark))


def encoded(image, kind="PNG"):
    image.save(data := io.BytesIO(), kind)
    return data.getvalue()
