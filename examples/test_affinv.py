"""Tests of the module against the real command. Those for Sage run only in its Python."""
import doctest
import importlib
import importlib.util
import multiprocessing
import os
import signal
import sys
import tempfile
import threading
import unittest
import warnings
from concurrent.futures import ThreadPoolExecutor
from fractions import Fraction
from pathlib import Path
from typing import Any
from unittest import mock

import affinv

numpy: Any = importlib.import_module("numpy")
networkx: Any = importlib.import_module("networkx")

W = [4, 5, -1, 2]
MATRIX = [[0, 0, 0, 0], [0, 0, 0, 0], [2, 2, 0, 0], [1, 1, 0, 0]]
EDGES = [(4, 2, 1), (3, 2, 2), (4, 1, 1), (3, 1, 2)]


def length(k: int) -> Any:
    """It is 2k, so a reply that went to the wrong caller shows."""
    return affinv.show([1 - 2 * k, 2 + 2 * k], "length")


class Commands(unittest.TestCase):
    def test_each_function(self) -> None:
        self.assertEqual(affinv.check("matrix", MATRIX), {"realizable": True, "n": 4, "window": W})
        self.assertEqual(affinv.check("pairs", set(map(tuple, affinv.show(W, "pairs"))), n=4)["window"], W)
        self.assertEqual(affinv.show([2, 3, 5, 8], normalize=True)["window"], [0, 1, 3, 6])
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

    def test_a_no_is_false_verifies_and_is_drawn(self) -> None:
        edges = [(1, 2, 1), (2, 3, 1), (1, 3, 1)]
        with tempfile.TemporaryDirectory() as folder:
            no = affinv.check("edges", edges, partial=True, draw=Path(folder, "g.dot"))
            self.assertIn("red", Path(folder, "g.dot").read_text())
        self.assertFalse(no)
        self.assertTrue(affinv.verify("edges", edges, no, partial=True))
        self.assertFalse(affinv.verify("edges", edges[:2], no, partial=True))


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

    def test_errors_have_the_message_of_the_command(self) -> None:
        with self.assertRaisesRegex(affinv.InputError, "^the sum of the window is 18.*shifted by 2"):
            affinv.show([2, 3, 5, 8])
        with self.assertRaisesRegex(affinv.InputError, "--strict"):
            affinv.check("edges", [(2, 1)], strict=True)

    def test_more_notes_than_a_pipe_holds(self) -> None:
        with warnings.catch_warnings(record=True) as notes:
            warnings.simplefilter("always")
            for _ in range(700):
                affinv.check("edges", [(2, 1)])
        self.assertEqual([note.category for note in notes], [affinv.Note] * 700)


class Process(unittest.TestCase):
    def test_threads_and_forks_get_their_own_answers(self) -> None:
        with ThreadPoolExecutor(8) as threads:
            self.assertEqual(list(threads.map(length, range(200))), list(range(0, 400, 2)))
        with multiprocessing.get_context("fork").Pool(2) as children:
            self.assertEqual(children.map(length, range(40)), list(range(0, 80, 2)))
        self.assertEqual(length(3), 6)

    def stopped(self) -> Any:
        """The process, made to keep a call waiting."""
        length(1)
        assert affinv._server.running
        process = affinv._server.running[0]
        process.send_signal(signal.SIGSTOP)
        os.waitpid(process.pid, os.WUNTRACED)
        return process

    def test_a_death_is_an_error_and_the_next_call_works(self) -> None:
        threading.Timer(0.5, self.stopped().kill).start()
        with self.assertRaisesRegex(affinv.ProcessError, "exit code -9"):
            affinv.show(list(range(1, 50_000)))
        self.assertEqual(length(2), 4)

    def test_an_interrupt_leaves_no_stale_reply(self) -> None:
        process = self.stopped()
        self.addCleanup(signal.signal, signal.SIGALRM, signal.signal(signal.SIGALRM, signal.default_int_handler))
        self.addCleanup(signal.alarm, 0)
        with self.assertRaises(KeyboardInterrupt):
            signal.alarm(1)
            length(5)
        process.send_signal(signal.SIGCONT)
        self.assertEqual(length(2), 4)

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

    def test_the_session_in_the_docs(self) -> None:
        names = dict(vars(importlib.import_module("sage.all")), sys=sys)
        preparse = importlib.import_module("sage.repl.preparse").preparse
        session = (Path(__file__).parent.parent / "docs/python.md").read_text().split("```")[1]
        test = doctest.DocTestParser().get_doctest(session.replace("sage: ", ">>> "), names, "python.md", None, 0)
        for example in test.examples:
            example.source = preparse(example.source) + "\n"
        self.assertEqual(tuple(doctest.DocTestRunner().run(test)), (0, 6))
