"""Times `mt2` of the package that is named. Each request names a file of ten float64 columns, one after another."""

import importlib
import sys
import time

import numpy

package = importlib.import_module(sys.argv[1])
print(package.__version__, flush=True)
loaded = None
for request in sys.stdin:
    command, path = request.rstrip("\n").split(" ", 1)
    if path != loaded:
        columns, loaded = numpy.fromfile(path).reshape(10, -1), path
        layouts = {"float32": columns.astype(numpy.float32), "strided": numpy.asfortranarray(columns)}
        out = numpy.ones(columns.shape[1])
    with numpy.errstate(all="ignore"):
        start = time.perf_counter()
        package.mt2(*layouts.get(command, columns), out=out)
        seconds = time.perf_counter() - start
    if command == "values":
        out.tofile(path + ".out")
    print(seconds, flush=True)
