"""A tile server on loopback. Its world is blue, but for a green quarter north-east of a corner."""

import math
import re
import threading
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

from qgis.PyQt.QtCore import QBuffer, QRectF
from qgis.PyQt.QtGui import QColor, QImage, QPainter

BLUE, GREEN = (20, 40, 90), (40, 110, 50)


class TileServer(ThreadingHTTPServer):
    """`answer(z, x, y)` gives an HTTP status, bytes to send for a tile, or None to say nothing."""

    daemon_threads = True

    def __init__(self):
        super().__init__(("127.0.0.1", 0), Handler)
        self.url = f"http://127.0.0.1:{self.server_port}/{{z}}/{{x}}/{{y}}.png?key=a&b=c"
        self.corner = (0.0, 0.0)
        self.answer = self.tile
        self.requests = []
        self.closing = threading.Event()
        threading.Thread(target=self.serve_forever, args=(0.02,), daemon=True).start()

    def tile(self, z, x, y):
        if not 0 <= x < 2**z:
            return 404
        longitude, latitude = self.corner
        left = ((longitude + 180) / 360 * 2**z - x) * 256
        mercator = math.log(math.tan(math.pi / 4 + math.radians(latitude) / 2))
        bottom = ((1 - mercator / math.pi) / 2 * 2**z - y) * 256
        image = QImage(256, 256, QImage.Format.Format_RGB32)
        image.fill(QColor(*BLUE))
        painter = QPainter(image)
        painter.fillRect(
            QRectF(min(max(left, 0), 256), 0, 256, min(max(bottom, 0), 256)), QColor(*GREEN)
        )
        painter.end()
        buffer = QBuffer()
        image.save(buffer, "PNG")
        return bytes(buffer.data())

    def handle_error(self, request, client_address):
        """A client that hangs up is expected."""

    def close(self):
        self.closing.set()
        self.shutdown()
        self.server_close()


class Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        self.server.requests.append(self.path)
        answer = self.server.answer(*map(int, re.findall(r"/(\d+)", self.path)))
        if answer is None:
            self.server.closing.wait()
        elif isinstance(answer, int):
            self.send_error(answer)
        else:
            self.send_response(200)
            self.send_header("Content-Type", "image/png")
            self.send_header("Cache-Control", "no-store")
            self.send_header("Content-Length", str(len(answer)))
            self.end_headers()
            self.wfile.write(answer)

    def log_message(self, *arguments):
        pass
