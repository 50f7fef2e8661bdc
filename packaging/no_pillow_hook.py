"""ReportLab imports Pillow, which takes 3 MB, and uses it only for pictures. The reports have none."""

import sys
from types import ModuleType

sys.modules["PIL"] = stand_in = ModuleType("PIL")
vars(stand_in).update(Image=ModuleType("PIL.Image"), __version__="none")
