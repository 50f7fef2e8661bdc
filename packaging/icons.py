"""The icon in the forms that Windows and macOS want."""

from PIL import Image
from project import BUILD, ROOT
from PySide6.QtCore import Qt
from PySide6.QtGui import QImage, QPainter
from PySide6.QtSvg import QSvgRenderer

_SIZE = 1024


def write_icons() -> None:
    picture = QImage(_SIZE, _SIZE, QImage.Format.Format_RGBA8888)
    picture.fill(Qt.GlobalColor.transparent)
    with QPainter(picture) as painter:
        QSvgRenderer(str(ROOT / "resources" / "icon.svg")).render(painter)
    image = Image.frombytes("RGBA", (_SIZE, _SIZE), bytes(picture.constBits()))
    BUILD.mkdir(exist_ok=True)
    for name in ("icon.ico", "icon.icns"):
        image.save(BUILD / name)
    image.resize((256, 256), Image.Resampling.LANCZOS).save(BUILD / "icon.png")
