import copy
from time import strptime
from datetime import UTC, date, datetime, time, timedelta, timezone, tzinfo


def attempt(*actions):
    for action in actions:
        try:
            print(repr(action()))
        except Exception as error:
            print(type(error).__name__, error)


class Seasonal(tzinfo):
    "One hour east, and two from 02:00 on 1 April to 03:00 on 1 October."

    def dst(self, moment):
        start, end = datetime(moment.year, 4, 1, 2), datetime(moment.year, 10, 1, 3 - moment.fold)
        return timedelta(hours=start <= moment.replace(tzinfo=None) < end)

    def utcoffset(self, moment):
        return timedelta(hours=1) + self.dst(moment)

    def tzname(self, moment):
        return "summer" if self.dst(moment) else "winter"


class Stamp(datetime):
    pass


span = timedelta(weeks=1, hours=-0.25, microseconds=2.5)
print(span, repr(-span), span * 1.5, span / 7, span // timedelta(hours=1), span % timedelta(1), span.total_seconds())
print(timedelta.min, timedelta.max, date.max, repr(datetime.min), time.max, timezone.min, repr(UTC), bool(timedelta()))
day = date(2024, 2, 29)
print(day + timedelta(366), day - date.min, day.isocalendar(), day.toordinal(), day.ctime(), f"{day:%A %-d %B %Y}")
print(date.fromisocalendar(2020, 53, 7), date.fromisoformat("2021W011"), date.strptime("2020 60", "%Y %j"), day.timetuple())
moment = datetime.fromisoformat("2024-02-29T23:59:58,25+05:30")
print(repr(moment), moment.timestamp(), moment.astimezone(UTC), moment.isoformat(" ", "milliseconds"), moment.timetz())
print(moment.strftime("%f %z %:z %Z %I%p %%Z"), datetime.fromtimestamp(-0.0000015, UTC), datetime.fromisoformat("20240229T24"))
print(datetime.strptime("3 mar 99 1:02 PM -0130", "%d %b %y %I:%M %p %z"), strptime("2021 00 Fri UTC", "%Y %U %a %Z"))
print(datetime.fromisoformat("2024-02-29 05:38:41 -11:15"), time.fromisoformat("T0538Z"))
zone = Seasonal()
first = datetime(2024, 10, 1, 2, 30, tzinfo=zone)
second = first.replace(fold=1)
print(first, second, first.tzname(), second.tzname(), first == second)
print(first == first.astimezone(UTC), hash(first) == hash(second))
print(datetime(2024, 6, 1, tzinfo=UTC).astimezone(zone), second.timestamp() - first.timestamp(), first.timetuple().tm_isdst)
print(moment == moment.astimezone(UTC), len({moment, moment.astimezone(UTC)}), day == datetime(2024, 2, 29))
print(time(12, tzinfo=UTC) == time(13, tzinfo=timezone(timedelta(hours=1))), repr(time(1, 2, 0, 4, UTC, fold=1)))
for value in day, moment, span, time(1, fold=1), timezone(span / 10, "Z"), Stamp(2000, 1, 2, fold=1):
    print(value.__reduce_ex__(4), repr(copy.deepcopy(value)))
print(repr(Stamp(2000, 1, 2) + span), repr(Stamp.combine(day, time(5))), repr(Stamp.fromordinal(9)), copy.replace(day, day=1))
print(abs(datetime.now(UTC) - datetime.now().astimezone()) < timedelta(minutes=1), datetime.fromtimestamp(1e9).timestamp())
attempt(
    lambda: date(2023, 2, 29), lambda: date(0, 1, 1), lambda: date(2020), lambda: date(1.0, 1, 1), lambda: time(24),
    lambda: time(fold=2), lambda: time(tzinfo=1), lambda: date.max + timedelta(1), lambda: timedelta(1e9), lambda: span / 0,
    lambda: timedelta("1"), lambda: day < moment, lambda: moment < datetime.min, lambda: moment - datetime.min,
    lambda: timezone(timedelta(1)), lambda: tzinfo().dst(None), lambda: UTC.fromutc(moment), lambda: moment.isoformat("ab"),
    lambda: date.fromisoformat("2024-2-29"), lambda: date.fromisocalendar(2021, 53, 1), lambda: strptime("x", "%Y"),
    lambda: strptime("2020x", "%Y"), lambda: strptime("1", "%Q"), lambda: strptime("1", "%V"),
    lambda: datetime.fromtimestamp(1e12, UTC), lambda: setattr(day, "year", 1),
)
