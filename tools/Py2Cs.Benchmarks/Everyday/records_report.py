# Records as dicts, named tuples and dataclasses: parsed, grouped, sorted and formatted.
from collections import defaultdict, namedtuple
from dataclasses import dataclass, field
from itertools import groupby
from operator import attrgetter


class Random:
    def __init__(self, seed):
        self.state = seed

    def below(self, bound):
        self.state = (self.state * 48271) % 2147483647
        return self.state % bound


Sale = namedtuple("Sale", "region product units price")


@dataclass
class Summary:
    name: str
    units: int = 0
    revenue: float = 0.0
    products: set = field(default_factory=set)


def parse(line):
    fields = dict(part.split("=") for part in line.strip().split(";"))
    return Sale(fields["region"].upper(), fields["product"], int(fields["units"]), float(fields["price"]))


def main():
    rng, size = Random(21), 0
    for _ in range(40):
        lines = [f"region=r{rng.below(30)};product=item-{rng.below(400):03};units={rng.below(50)};price={rng.below(9999) / 100}\n"
                 for _ in range(5000)]
        sales = [parse(line) for line in lines if not line.startswith("#")]
        summaries = {}
        for sale in sales:
            if sale.region not in summaries:
                summaries[sale.region] = Summary(name=sale.region)
            summary = summaries[sale.region]
            summary.units += sale.units
            summary.revenue += sale.units * sale.price
            summary.products.add(sale.product)
        by_product = defaultdict(list)
        for product, group in groupby(sorted(sales, key=attrgetter("product")), key=lambda sale: sale.product):
            by_product[product].extend({"units": s.units, "total": round(s.units * s.price, 2)} for s in group)
        rows = [f"{s.name:<6}{s.units:>8}{s.revenue:>12.2f} {len(s.products)}" for s in sorted(summaries.values(), key=lambda s: -s.revenue)]
        rows += ["%s %d %.1f" % (k, len(v), max(e["total"] for e in v)) for k, v in by_product.items() if any(e["units"] > 40 for e in v)]
        size += len("\n".join(rows).replace("item-", ""))
    print(size)


if __name__ == "__main__":
    main()
