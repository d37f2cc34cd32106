# Packages, relative and circular imports, and what a failed import leaves behind.
import sys

import shop.stock.counts
import shop.stock.counts as counts
from shop import *
from space.part import leaf

print(shop.__name__, counts.__package__, counts is shop.stock.counts, prices.total(), VERSION, leaf.__name__)
print("hidden" in globals(), hasattr(sys.modules["space"], "part"), shop.computed)
for statement in "import shop.absent", "import shop.prices.deeper", "from . import nothing", "import shop.broken":
    try:
        exec(statement)
    except (ImportError, ZeroDivisionError) as error:
        print(type(error).__name__, error)
print("shop.broken" in sys.modules)
try:
    from shop import nothing
except ImportError as error:
    print(str(error).split(" (")[0], error.name)
