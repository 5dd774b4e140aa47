from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
from PySide6.QtGui import QColor, QImage, QPainter

from railgui.ui.graph.brushes import fill, pen, stroke


def picture(paint, corners, kind=QPainter):
    image = QImage(40, 40, QImage.Format.Format_RGB32)
    image.fill(QColor("white"))
    with kind(image) as painter:
        paint(painter, np.array([corners], float))
    return image


@pytest.mark.parametrize(
    "paint",
    [
        lambda painter, rows: stroke(painter, rows, pen("black")),
        lambda painter, rows: fill(painter, rows, QColor("black")),
    ],
)
def test_a_thread_that_paints_meanwhile_does_not_change_the_picture(paint):
    class Interrupted(QPainter):
        """Lets another thread paint after the buffer is filled and before it is drawn."""

        def setPen(self, *arguments):
            with ThreadPoolExecutor(1) as pool:
                pool.submit(picture, paint, (20, 20, 35, 35)).result()
            super().setPen(*arguments)

    assert picture(paint, (2, 2, 15, 15), Interrupted) == picture(paint, (2, 2, 15, 15))
