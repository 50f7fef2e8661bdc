"""What both frozen programs run. Their names tell them apart."""

import sys
from pathlib import Path

if Path(sys.executable).stem.lower() == "phonetic":
    from phonetic_gui.cli.main import main
else:
    from phonetic_gui.ui.launch import main

sys.exit(main())
