"""What `gassol show` runs: `python -m gassol_derive.show REQUEST`, with the request in JSON."""

import contextlib
import json
import sys

from ..model_file import ModelError
from .forms import FORMATS
from .quantities import find_quantity

if __name__ == "__main__":
    request = json.loads(sys.argv[1])
    try:
        with contextlib.redirect_stdout(sys.stderr):  # a model file may print
            text = FORMATS[request.pop("format")](find_quantity(**request))
    except (ModelError, ValueError) as error:
        print(error, file=sys.stderr)
        sys.exit(2)
    print(text)
