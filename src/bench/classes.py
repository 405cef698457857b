"""Counts the commutation classes of the longest element of S_9 in plain Python, as a baseline for process.py.

The argument picks the recursion: "subsets" is the textbook's, and "barred" is the library's.
"""
import sys
from functools import cache

Window = tuple[int, ...]
N = 9


def descents(w: Window) -> list[int]:
    return [i for i in range(N) if w[i - 1] - (N if i == 0 else 0) > w[i]]


def times(w: Window, i: int) -> Window:
    return (*w[:i - 1], w[i], w[i - 1], *w[i + 1:]) if i else (w[-1] - N, *w[1:-1], w[0] + N)


def commute(i: int, j: int) -> bool:
    return 1 < abs(i - j) < N - 1


@cache
def subsets(w: Window) -> int:
    """Inclusion and exclusion over the nonempty sets of commuting descents."""
    terms = [(w, -1, -2, -2)]
    for i in descents(w):
        terms += [(times(x, i), -sign, i if first < 0 else first, i) for x, sign, first, last in terms
                  if first < 0 or i - last > 1 and i - first < N - 1]
    return sum(sign * subsets(x) for x, sign, _, _ in terms[1:]) if len(terms) > 1 else 1


@cache
def barred(w: Window, bars: Window = ()) -> int:
    """The least word of each class: a letter is barred while it could commute past a larger one."""
    letters = descents(w)
    return sum(barred(times(w, i), tuple(j for j in letters if (j < i or j in bars) and commute(i, j)))
               for i in letters if i not in bars) if letters else 1


if __name__ == "__main__":
    longest = tuple(range(N, 0, -1))
    print(subsets(longest) if sys.argv[1] == "subsets" else barred(longest))
