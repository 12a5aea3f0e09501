"""A panel behind `lcdbus serve`, as a VISA instrument."""

import io

from PIL import Image
from pyvisa.resources import MessageBasedResource


class PanelError(Exception):
    """The instrument refused a command, or the panel failed."""


class Panel:
    """Each method returns when the glass shows the change, or raises PanelError."""

    def __init__(self, instrument: MessageBasedResource) -> None:
        self.instrument = instrument
        instrument.read_termination = "\n"
        instrument.write_termination = "\n"
        instrument.encoding = "utf-8"
        instrument.timeout = 30_000  # milliseconds; a self-test takes seconds

    def reset(self) -> None:
        """Blanks the panel, and has each later change wait for one whole scan."""
        self.command("*CLS;*RST;DISP:WAIT ON")

    def size(self) -> tuple[int, int]:
        width, height = self.instrument.query("DISP:SIZE?").split(",")
        return int(width), int(height)

    def pattern(self, name: str) -> None:
        self.command(f"DISP:PATT {name}")

    def text(self, row: int, text: str) -> None:
        quoted = text.replace('"', '""')
        self.command(f'DISP:TEXT {row},"{quoted}"')

    def show(self, picture: Image.Image) -> None:
        file = io.BytesIO()
        picture.save(file, "PNG")
        self.instrument.write_binary_values("DISP:DATA ", file.getvalue(), datatype="B")
        self.check()

    def photograph(self) -> Image.Image:
        """Fetches the simulator's glass. On a real rig, use the camera here."""
        png = self.instrument.query_binary_values("DISP:DATA?", datatype="B")
        return Image.open(io.BytesIO(bytes(map(int, png))))

    def verify(self) -> None:
        """Reads the module's memory back. A difference is in the error queue."""
        self.instrument.query("DISP:VER?")
        self.check()

    def command(self, message: str) -> None:
        self.instrument.write(message)
        self.check()

    def check(self) -> None:
        """Any query waits for the commands before it, so this one serves as *OPC? too."""
        errors = []
        while not (error := self.instrument.query("SYST:ERR?")).startswith("0,"):
            errors.append(error)
        if errors:
            raise PanelError("\n".join(errors))
