"""Tests of the module against the real command. Those for Sage run only in its Python."""
import doctest
import importlib
import importlib.util
import itertools
import multiprocessing
import os
import pickle
import re
import signal
import subprocess
import sys
import tempfile
import threading
import time
import unittest
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from fractions import Fraction
from pathlib import Path
from typing import Any
from unittest import mock

import affinv

numpy: Any = importlib.import_module("numpy")
networkx: Any = importlib.import_module("networkx")

TOP = Path(__file__).resolve().parents[3]
W = [4, 5, -1, 2]
MATRIX = [[0, 0, 0, 0], [0, 0, 0, 0], [2, 2, 0, 0], [1, 1, 0, 0]]
EDGES = [(4, 2, 1), (3, 2, 2), (4, 1, 1), (3, 1, 2)]


def length(k: int) -> Any:
    """It is 2k, so a reply that went to the wrong caller shows."""
    return affinv.show([1 - 2 * k, 2 + 2 * k], "length")


def take_minutes() -> None:
    affinv.count_reduced_words(range(11, 0, -1), classes=True)


def lists_in_java() -> int:
    """How many are open. Java numbers them in turn."""
    name = affinv._server.ask(["open", "words", str(list(range(20, 0, -1)))])["list"]
    affinv._server.ask(["close", name])
    return sum(affinv._server.ask(["more", str(earlier)])["code"] is None for earlier in range(int(name)))


class Commands(unittest.TestCase):
    def test_each_function(self) -> None:
        self.assertEqual(affinv.check("matrix", MATRIX), {"realizable": True, "n": 4, "window": W})
        self.assertEqual(affinv.check("pairs", set(map(tuple, affinv.show(W, "pairs"))), n=4)["window"], W)
        self.assertEqual(affinv.show([2, 3, 5, 8], "window", normalize=True), [0, 1, 3, 6])
        self.assertEqual(affinv.show(W, "window", induced=[1, 2]), [1, 2])
        self.assertEqual(affinv.decode([3, 3, 0, 0]), W)
        self.assertEqual(affinv.decode([], "word", n=1), [1])
        self.assertEqual(affinv.multiply(W, [2, 1, 3, 4]), [5, 4, -1, 2])
        self.assertEqual(affinv.multiply([2, 1], [2, 1], demazure=True), [2, 1])
        self.assertEqual(affinv.compare([2, 1, 3], [2, 3, 1]), {"left": "incomparable", "right": "below", "bruhat": "below"})
        self.assertEqual(affinv.meet([2, 1, 3], [2, 3, 1], side="right"), [2, 1, 3])
        self.assertTrue(affinv.join([2, 1, 3], [1, 3, 2]))
        self.assertFalse(affinv.join([2, 1], [0, 3]))
        self.assertCountEqual(affinv.windows(2, length=1), [[2, 1], [0, 3]])
        self.assertEqual(affinv.count(2, length=0), 1)

    def test_windows_keep_their_shift(self) -> None:
        f = [2, 3, 5, 8]
        self.assertEqual(affinv.show(f, "inverse", extended=True), [-1, 1, 2, 0])
        self.assertRaisesRegex(affinv.InputError, "--extended", affinv.show, f, "inverse", normalize=True)
        self.assertEqual(affinv.multiply(f, [-1, 1, 2, 0], extended=True), [1, 2, 3, 4])
        self.assertEqual(affinv.compare([2, 3, 4, 5], [3, 4, 5, 6], extended=True)["bruhat"], "incomparable")
        self.assertEqual((affinv.meet(f, f, extended=True), affinv.join(f, f, extended=True)["window"]), (f, f))
        self.assertEqual(list(affinv.interval(f, f, extended=True)), [f])
        self.assertEqual((affinv.count_interval(f, f, extended=True), affinv.interval_ranks(f, f, extended=True)), (1, [1]))
        self.assertEqual((affinv.count_inversions(f, extended=True), len(list(affinv.inversions(f, extended=True)))), (2, 2))
        self.assertEqual((affinv.count_reduced_words(f, extended=True), affinv.class_ranks(f, extended=True)), (1, [1]))
        self.assertTrue(affinv.verify("matrix", [[0]], {"realizable": True, "n": 1, "window": [5]}, extended=True))

    def test_tied_repairs_are_all_given(self) -> None:
        edges = "3 4 1; 4 1 1; 1 2 1; 3 1 4; 4 2 2; 3 2 4"
        self.assertFalse(affinv.repair("edges", edges)["unique"])
        self.assertEqual([each["window"] for each in affinv.repairs("edges", edges)][:2], [[4, 9, -5, 2], [3, 9, -4, 2]])
        self.assertEqual(list(affinv.repairs("edges", edges, max_changes=0)), [])
        self.assertCountEqual([(each["add"], each["remove"]) for each in affinv.repairs("pairs", [(1, 4)], n=2)],
                              [([[1, 2]], []), ([], [[1, 4]])])

    def test_classes_regions_and_bounds(self) -> None:
        self.assertEqual(affinv.commutation_class([3, 1], 4), affinv.commutation_class([1, 3], 4))
        self.assertEqual(list(affinv.reduced_words([3, 2, 1], classes=True, reversals=True))[1],
                         {"word": [2, 1, 2], "reversals": [[1, 2, 3]]})
        self.assertEqual((len(affinv.windows(4, shi=2, dominant=True)), affinv.count(7, shi=1)), (55, 262_144))
        self.assertEqual(len(next(affinv.shi_regions(50))), 50)
        self.assertEqual(affinv.show([-9, 12], "shi-minimal", shi=2), [-1, 4])
        self.assertEqual(affinv.count_completions([], n=3, at_least={(1, 2, 0), (2, 3, 0)}, at_most=[(1, 3, 9)]), 100)

    def test_each_way_to_write_a_graph(self) -> None:
        self.assertEqual(affinv.check("matrix", affinv.show(W, "shifted"), shifted=True)["window"], W)
        self.assertEqual(affinv.check_many("edges", [[(1, 2, -1)]], signed=True)[0]["window"], [2, 1])
        self.assertEqual(affinv.repair("edges", [(2, 1)], multigraph=True)["window"], [2, 1])
        self.assertEqual(list(affinv.completions([(1, 2, -1)], signed=True)), [[2, 1]])
        self.assertIn("theorem answer : Claim", affinv.to_lean("matrix", MATRIX))
        self.assertIn("¬ ∃", affinv.to_lean("matrix", [[1]]))

    def test_a_no_is_false_verifies_and_is_drawn(self) -> None:
        edges = [(1, 2, 1), (2, 3, 1), (1, 3, 1)]
        with tempfile.TemporaryDirectory() as folder:
            no = affinv.check("edges", edges, partial=True, draw=Path(folder, "g.dot"))
            self.assertIn("red", Path(folder, "g.dot").read_text())
        self.assertFalse(no)
        self.assertTrue(affinv.verify("edges", edges, no, partial=True))
        self.assertFalse(affinv.verify("edges", edges[:2], no, partial=True))

    def test_a_no_gives_its_sentence(self) -> None:
        with tempfile.TemporaryDirectory() as folder:
            no = affinv.check("matrix", [[1]], draw=Path(folder, "g.svg"))
        self.assertEqual(pickle.loads(pickle.dumps(no)).explain(), "There is a loop at vertex 1, and a tournament has none.")
        self.assertIn("(1, 3) is in the set", affinv.check("pairs", [(1, 3)], n=3).explain())
        self.assertIn("cycle", affinv.join([2, 1], [0, 3]).explain())
        self.assertEqual(affinv.check("matrix", MATRIX).explain(), "The window is (4, 5, -1, 2).")
        self.assertFalse(affinv.repair("matrix", [[1]], max_changes=0))
        self.assertTrue(affinv.repair("matrix", MATRIX))

    def test_operands_may_come_as_one_list(self) -> None:
        u, v = (3, 2, 1), (5, 0, 1)
        for operands in [u, v], {u, v}, iter([u, v]), numpy.array([u, v]):
            self.assertEqual(affinv.meet(operands), [3, 1, 2])
        self.assertEqual(affinv.multiply([u, v]), affinv.multiply(u, v))
        self.assertEqual(affinv.join([u, [3, 1, 2]]), affinv.join(iter(u)))
        for bad, cause in (lambda: affinv.multiply({u, v}), "set"), (lambda: affinv.meet({2, 1}), "set"), (
                lambda: affinv.show([u, v]), r"is \(3, 2, 1\), not a number"):
            self.assertRaisesRegex(affinv.InputError, cause, bad)

    def test_the_sessions_in_the_docs(self) -> None:
        for page in "python.md", "research.md":
            blocks = re.findall(r"(?s)```pycon\n(>>> .*?)```", (TOP / "docs" / page).read_text())
            test = doctest.DocTestParser().get_doctest("\n".join(blocks), {"affinv": affinv}, page, None, 0)
            failed, tried = doctest.DocTestRunner().run(test)
            self.assertEqual((failed, tried > 3), (0, True))


class Listings(unittest.TestCase):
    def test_a_long_one_is_whole_and_in_order(self) -> None:
        words = [tuple(word) for word in affinv.reduced_words([7, 6, 5, 4, 3, 2, 1], classes=True)]
        self.assertEqual((len(words), words), (24_698, sorted(set(words))))

    def test_an_endless_one_is_lazy_and_ends_when_dropped(self) -> None:
        affinv.close()
        words = affinv.reduced_words(range(20, 0, -1))
        self.assertEqual((len(list(itertools.islice(words, 2000))), length(2), lists_in_java()), (2000, 4, 1))
        del words
        self.assertEqual(lists_in_java(), 0)

    def test_the_second_row_does_not_wait_for_many_more(self) -> None:
        windows: Any = affinv.interval(range(1, 1001), range(1000, 0, -1))
        next(windows), next(windows)
        self.assertLess(windows._fetched, 50)

    def test_a_forked_child_and_its_parent_both_get_the_whole(self) -> None:
        words = affinv.reduced_words(range(6, 0, -1))
        next(words)
        child = os.fork()
        if not child:
            try:
                os._exit(sum(1 for _ in words) != 292_863)
            finally:
                os._exit(1)
        self.assertEqual((len(set(map(tuple, words))), os.waitpid(child, 0)[1]), (292_863, 0))

    def test_a_death_cuts_no_list_short_even_with_no_exit_code(self) -> None:
        self.addCleanup(signal.signal, signal.SIGCHLD, signal.signal(signal.SIGCHLD, signal.SIG_IGN))
        words = affinv.reduced_words(range(7, 0, -1), classes=True)
        os.killpg(affinv._server.alive().process.pid, signal.SIGKILL)
        found = []
        # The death is an error if it comes during a request.
        with suppress(affinv.ProcessError):
            for word in words:
                found.append(word)
        self.assertEqual([*found, *words], list(affinv.reduced_words(range(7, 0, -1), classes=True)))

    def test_a_refusal_comes_at_the_call(self) -> None:
        with self.assertRaisesRegex(affinv.InputError, "infinitely many"):
            affinv.completions([(1, 2, 1)], n=3)
        self.assertEqual(list(affinv.interval([2, 1], [0, 3])), [])

    def test_a_hasse_diagram_is_drawn(self) -> None:
        with tempfile.TemporaryDirectory() as folder:
            affinv.draw_interval([1, 2, 3], [3, 2, 1], Path(folder, "h.dot"), "right")
            self.assertEqual(Path(folder, "h.dot").read_text().count("->"), 6)
            affinv.draw_classes([4, 9, -5, 2], Path(folder, "h.dot"))
            self.assertEqual(Path(folder, "h.dot").read_text().count("->"), 25)


class Many(unittest.TestCase):
    def test_the_answers_are_those_of_check(self) -> None:
        matrices = [[[0, a, b], [0, 0, c], [d, 0, 0]] for a, b, c, d in itertools.product(range(3), repeat=4)]
        expected = [affinv.check("matrix", t) for t in matrices]
        for inputs in matrices, numpy.array(matrices), numpy.array(matrices, dtype=float), map(str, matrices):
            with mock.patch.object(affinv, "_BATCH", 10):
                answers = affinv.check_many("matrix", inputs)
            self.assertEqual([(answer, answer.explain()) for answer in answers], [(each, each.explain()) for each in expected])
        sets: list[Any] = [[(1, 2)], [], {(1, 3)}]
        self.assertEqual(list(map(bool, affinv.check_many("pairs", sets, n=3))), [True, True, False])
        graphs = [networkx.empty_graph(range(1, n + 1), networkx.DiGraph) for n in (2, 3)]
        self.assertEqual([answer["n"] for answer in affinv.check_many("edges", graphs)], [2, 3])
        self.assertEqual(affinv.check_many("matrix", []), [])

    def test_plain_inputs_take_one_request(self) -> None:
        with mock.patch.object(affinv._server, "ask", wraps=affinv._server.ask) as ask:
            self.assertEqual(len(affinv.check_many("matrix", [MATRIX] * 100)), 100)
        self.assertEqual(ask.call_count, 1)

    def test_a_fault_names_its_input(self) -> None:
        for bad in [[True]], [[0.5]], [[0, 1]], [[-1]], [[10**30]], [0], 0, None, numpy.array([[True]]):
            with self.assertRaisesRegex(affinv.InputError, "^input 2: "):
                affinv.check_many("matrix", [MATRIX, bad, MATRIX])

    def test_an_iterator_is_read_once(self) -> None:
        for other in "My graph\n2 1 1", [(2, 1, 1)], networkx.empty_graph([1], networkx.DiGraph):
            for edges in zip([1, 2, 1], [2, 3, 3], [1, 1, 1]), [iter([1, 2, 1]), iter([2, 3, 1]), iter([1, 3, 1])]:
                self.assertFalse(affinv.check_many("edges", [edges, other], n=3)[0])


class Input(unittest.TestCase):
    def test_numbers_are_exact(self) -> None:
        for matrix in numpy.array(MATRIX), numpy.array(MATRIX, dtype=float), numpy.matrix(MATRIX):
            self.assertEqual(affinv.check("matrix", matrix)["window"], W)
        self.assertEqual(length(2**59 + 1), 2**60 + 2)
        for bad in (True, numpy.True_, 0.5, 2.0**53, 2.0**53 + 2, numpy.float32(2**24), float("nan"), float("inf"), "1", None,
                    Fraction(1, 2), 10**5000, [1], 1j):
            with self.assertRaisesRegex(affinv.InputError, "entry 2 of row 1"):
                affinv.check("matrix", [[0, bad], [0, 0]])

    def test_what_has_no_order_is_refused(self) -> None:
        for bad in {2, 1}, {2: 0, 1: 0}, b"\2\1", 1:
            with self.assertRaisesRegex(affinv.InputError, "the window is"):
                affinv.show(bad)

    def test_graphs_go_by_labels(self) -> None:
        graph = networkx.DiGraph()
        graph.add_weighted_edges_from(EDGES)
        self.assertEqual(affinv.check("edges", graph)["window"], W)
        lower = networkx.relabel_nodes(graph, lambda vertex: vertex - 1)
        self.assertEqual(affinv.check("edges", lower, zero_based=True)["window"], W)
        graph.add_node(5)
        self.assertEqual(affinv.check("edges", graph)["n"], 5)
        for bad, cause in ((lower, "vertex 0"), (graph.to_undirected(), "undirected"), (graph.edges, "leaves out"),
                           (networkx.DiGraph([("a", "b")]), "a vertex"), (graph, "beyond n = 4")):
            with self.assertRaisesRegex(affinv.InputError, cause):
                affinv.check("edges", bad, n=4)

    def test_keys_are_not_weights(self) -> None:
        graph = networkx.MultiDiGraph()
        graph.add_weighted_edges_from(EDGES)
        nodes = list(graph)
        for view in (graph.edges(nodes, keys=True), graph.edges(nodes, keys=True, data="weight"), graph.edges(nodes),
                     graph.in_edges(nodes, keys=True), networkx.DiGraph(graph).edges(nodes)):
            self.assertRaisesRegex(affinv.InputError, "give the graph itself", affinv.check, "edges", view)
        for view in graph.edges(nodes, data="weight"), graph.edges(nodes, data=True):
            self.assertEqual(affinv.check("edges", view)["window"], W)
        self.assertEqual(affinv.check("edges", networkx.DiGraph([(2, 1)]).edges([2]), multigraph=True)["window"], [2, 1])

    def test_errors_have_the_message_of_the_command(self) -> None:
        with self.assertRaisesRegex(affinv.InputError, "^the sum of the window is 18.*shifted by 2"):
            affinv.show([2, 3, 5, 8])
        with self.assertRaisesRegex(affinv.InputError, "--multigraph"):
            affinv.check("edges", [(2, 1)])


class Process(unittest.TestCase):
    def test_threads_and_forks_get_their_own_answers(self) -> None:
        with ThreadPoolExecutor(8) as threads:
            self.assertEqual(list(threads.map(length, range(200))), list(range(0, 400, 2)))
        with multiprocessing.get_context("fork").Pool(2) as children:
            self.assertEqual(children.map(length, range(40)), list(range(0, 80, 2)))
        self.assertEqual(length(3), 6)

    def running(self) -> Any:
        length(1)
        return affinv._server.alive().process

    def test_a_death_is_an_error_and_the_next_call_works(self) -> None:
        threading.Timer(0.5, os.killpg, (self.running().pid, signal.SIGKILL)).start()
        self.assertRaisesRegex(affinv.ProcessError, "exit code -9", take_minutes)
        self.assertEqual(length(2), 4)

    def test_an_interrupt_leaves_no_stale_reply(self) -> None:
        process = self.running()
        self.addCleanup(signal.signal, signal.SIGALRM, signal.signal(signal.SIGALRM, signal.default_int_handler))
        self.addCleanup(signal.alarm, 0)
        with self.assertRaises(KeyboardInterrupt):
            signal.alarm(1)
            take_minutes()
        self.assertIsNotNone(process.poll())
        self.assertEqual(length(2), 4)

    def test_java_ends_with_a_python_that_is_killed(self) -> None:
        # The forked child lives on, until its input ends.
        program = ("import affinv, os, sys; affinv.show([1]); print(affinv._server.running.process.pid, flush=True)\n"
                   "affinv.count_reduced_words(range(11, 0, -1), classes=True) if os.fork() else sys.stdin.read()")
        with subprocess.Popen([sys.executable, "-c", program], stdin=subprocess.PIPE, stdout=subprocess.PIPE) as python:
            assert python.stdout
            status = Path(f"/proc/{int(python.stdout.readline())}/status")
            time.sleep(0.5)
            python.kill()
            with self.assertRaises((FileNotFoundError, ProcessLookupError)):
                for _ in range(100):
                    if "zombie" in status.read_text():
                        raise ProcessLookupError
                    time.sleep(0.1)

    def test_a_failed_start_says_why(self) -> None:
        affinv.close()
        noisy = [sys.executable, "-c", "import sys; sys.exit('x' * 200_000 + ' no Java')"]
        for command, cause in (["./no-such-launcher"], "cannot start"), (noisy, "no Java"):
            with mock.patch.object(affinv, "command", command), self.assertRaisesRegex(affinv.ProcessError, cause):
                length(1)


@unittest.skipUnless(importlib.util.find_spec("sage"), "needs Sage")
class Sage(unittest.TestCase):
    def test_objects(self) -> None:
        sage: Any = importlib.import_module("sage.all")
        for ring in sage.ZZ, sage.QQ, sage.RR:
            self.assertEqual(affinv.check("matrix", sage.matrix(ring, MATRIX, sparse=True))["window"], W)
        self.assertEqual(affinv.check("edges", sage.DiGraph(EDGES), n=sage.Integer(4))["window"], W)
        self.assertEqual(affinv.decode(sage.Core([7, 5, 3, 1, 1], 3), "core", n=3), [-4, 0, 10])
        with self.assertRaisesRegex(affinv.InputError, "type A"):
            affinv.show(sage.AffinePermutationGroup(["C", 2, 1]).one())

    def test_weyl_groups(self) -> None:
        sage: Any = importlib.import_module("sage.all")
        for rank, make in itertools.product((1, 2, 3), (sage.WeylGroup, sage.CoxeterGroup)):
            word = [1, 0, rank, 1, 0]
            element = make(["A", rank, 1]).from_reduced_word(word)
            window = list(sage.AffinePermutationGroup(["A", rank, 1]).from_reduced_word(word))
            for found in affinv.show(element, "window"), affinv.meet(element), affinv.meet([element, element]):
                self.assertEqual(found, window)
        for kind in ["C", 2, 1], ["A", 3]:
            self.assertRaisesRegex(affinv.InputError, "type A", affinv.show, sage.WeylGroup(kind).one())
        self.assertEqual(affinv.show(sage.Permutation([2, 3, 1]), "window"), [2, 3, 1])

    def test_the_session_in_the_docs(self) -> None:
        names = dict(vars(importlib.import_module("sage.all")))
        preparse = importlib.import_module("sage.repl.preparse").preparse
        session = re.findall(r"(?s)```pycon\n(sage: .*?)```", (TOP / "docs/python.md").read_text())[0]
        test = doctest.DocTestParser().get_doctest(session.replace("sage: ", ">>> "), names, "python.md", None, 0)
        for example in test.examples:
            example.source = preparse(example.source) + "\n"
        self.assertEqual(tuple(doctest.DocTestRunner().run(test)), (0, 8))
