import sys

from phonetic_gui.ui.shell.launch import main

sys.exit(main())
