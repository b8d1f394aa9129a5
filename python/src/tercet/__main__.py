"""The tercet command, which hands the process over to Java."""

import os
import subprocess
import sys

from tercet import _runtime

INTERNAL_FAULT = 70
INTERRUPTED = 130


def main() -> int:
    try:
        return _run()
    except (RuntimeError, OSError) as failure:
        print(f"tercet: {failure}", file=sys.stderr)
        return INTERNAL_FAULT
    except KeyboardInterrupt:
        return INTERRUPTED


def _run() -> int:
    _runtime.check_jar()
    runtime = _runtime.find()
    capable = os.environ.get("TERM", "dumb") != "dumb"
    options = [
        f"-Dtercet.terminal={str(capable and os.isatty(2)).lower()}",
        f"-Dtercet.screen={str(capable and os.isatty(1)).lower()}",
        *_runtime.options(heap_percent=85),
    ]
    command = [str(runtime.java), *options, "-jar", str(_runtime.JAR), *sys.argv[1:]]
    with _runtime.locale_for_file_names():
        _runtime.check_start(runtime, options)  # Java's own status would be 1, "not equivalent"
        if sys.platform == "win32":
            return subprocess.call(command)
        os.execv(runtime.java, command)


if __name__ == "__main__":
    sys.exit(main())
