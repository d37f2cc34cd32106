# The exception of a property's setter or of a __getitem__ reaches its handler without a throw, and with its whole traceback.
import traceback


class Account:
    def __init__(self, balance):
        self.balance = balance

    @property
    def balance(self):
        return self._balance

    @balance.setter
    def balance(self, amount):
        if amount < 0:
            raise ValueError(f"overdrawn by {-amount}")
        self._balance = amount
        return "ignored"

    def __getitem__(self, key):
        if key != "balance":
            raise KeyError(key)
        return self.balance


class Plain:
    pass


class Watched(Account):
    def __setattr__(self, name, value):
        print("sets", name)
        super().__setattr__(name, value)


def report(error):
    print(repr(error), [(frame.name, frame.lineno) for frame in traceback.extract_tb(error.__traceback__)])


def spend(account, amount):
    account.balance = 10 - amount
    print("spent", amount)


def steps(account):
    account.balance = 1
    yield account["balance"]
    account.balance = -1
    yield "never"


for holder in [Account(1), Plain(), Watched(2), "text"]:
    for amount in [3, -3, None]:
        try:
            holder.balance = amount
            print(holder["balance"], holder["other"])
        except (KeyError, ValueError, TypeError, AttributeError) as error:
            report(error)
        finally:
            print("tried", amount)

for action in [lambda: Account(-1), lambda: spend(Account(0), 4), lambda: spend(Account(0), 14), lambda: list(steps(Account(0)))]:
    try:
        action()
    except ValueError as error:
        report(error)
