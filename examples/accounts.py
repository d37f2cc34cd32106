"""A small tour: classes, generators, pattern matching and unbounded ints."""


class Account:
    def __init__(self, owner):
        self.owner = owner
        self.entries = []

    def balances(self):
        """Yield the balance after each entry."""
        total = 0
        for entry in self.entries:
            match entry:
                case ("deposit", amount):
                    total += amount
                case ("interest", percent, years):
                    # Whole cents only.
                    total = total * (100 + percent) ** years // 100 ** years
            yield total


account = Account("Ada")
account.entries += [("deposit", 100), ("interest", 5, 10), ("interest", 5, 1000)]
for step, balance in enumerate(account.balances(), start=1):
    print(f"{account.owner} after entry {step}: {balance:,}")
