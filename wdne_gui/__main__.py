import sys

from wdne_gui.cli.main import main

sys.exit(main())
