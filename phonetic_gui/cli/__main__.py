import sys

from phonetic_gui.cli.main import main

sys.exit(main())
