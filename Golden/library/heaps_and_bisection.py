# Heaps are laid out as CPython lays them out, and ties keep their order.
import bisect
import heapq

numbers = [n * 7919 % 101 for n in range(40)]
for suffix in "", "_max":
    build, push, pop, replace, pushpop = (getattr(heapq, "heap" + name + suffix) for name in "ify push pop replace pushpop".split())
    heap = list(numbers)
    build(heap)
    push(heap, 50.0)
    print(pop(heap), replace(heap, 50), pushpop(heap, -1), pushpop(heap, 200), heap)

words = "pear fig plum apple kiwi date lime".split()
print(heapq.nsmallest(4, words, key=len), heapq.nlargest(4, iter(words), key=len), heapq.nlargest(0, words), heapq.nsmallest(9, [2, 1]))
print(list(heapq.merge(["a", "cc"], ["b", "dd"], key=len)), list(heapq.merge([3, 1], [], [3.0, 2], reverse=True)))
for action in lambda: heapq.heappop([]), lambda: heapq.heappush((), 1), lambda: heapq.heapify([1, "a"]), lambda: bisect.bisect([], 1, -1):
    try:
        action()
    except (IndexError, TypeError, ValueError) as error:
        print(type(error).__name__, error)

row = [1, 2, 2, 3]
bisect.insort_left(row, 2.0)
bisect.insort(row, -3, key=abs)
print(row, bisect.bisect_left(row, 2), bisect.bisect(row, 2, hi=3), bisect.bisect_left(range(10**9), 10**16, key=lambda n: n * n))
