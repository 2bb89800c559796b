"""An uploaded logo, decoded and written afresh, so that what is stored is known to print."""

from base64 import b64encode
from io import BytesIO

from django.core.exceptions import ValidationError
from django.core.files.uploadedfile import UploadedFile
from django.utils.translation import gettext as _
from PIL import Image, ImageOps

MAX_BYTES = 2_000_000
MAX_SIDE = 5000
STORED_SIZE = (900, 300)
"""About 400 dots an inch where it is printed."""


def logo_uri(upload: UploadedFile) -> str:
    if (upload.size or 0) > MAX_BYTES:
        raise ValidationError(_("The logo is larger than 2 MB."))
    too_wide = ValidationError(_("The logo is more than {most} pixels wide or high.").format(most=MAX_SIDE))
    try:
        with Image.open(upload, formats=("PNG", "JPEG")) as opened:
            if max(opened.size) > MAX_SIDE:
                raise too_wide
            kind = "png" if opened.format == "PNG" else "jpeg"
            image = ImageOps.exif_transpose(opened).convert("RGBA" if kind == "png" else "RGB")
    except Image.DecompressionBombError:
        raise too_wide from None
    except (OSError, SyntaxError, ValueError):
        raise ValidationError(_("This is not a PNG or JPEG picture, or it is damaged.")) from None
    image.thumbnail(STORED_SIZE)
    image.info.clear()
    written = BytesIO()
    image.save(written, kind, quality=92)
    return f"data:image/{kind};base64,{b64encode(written.getvalue()).decode()}"
