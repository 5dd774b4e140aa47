"""The program's icon in the form that Windows wants."""

from pathlib import Path

from PIL import Image
from PySide6.QtCore import QSize
from PySide6.QtGui import QImageReader

DRAWING = Path(__file__).resolve().parent.parent / "resources" / "icons" / "railgui.svg"


def write_icon(path: Path) -> Path:
    reader = QImageReader(str(DRAWING))
    reader.setScaledSize(QSize(256, 256))
    picture = path.with_suffix(".png")
    reader.read().save(str(picture))
    with Image.open(picture) as image:
        image.save(path)
    return path
