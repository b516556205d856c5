#include <doctest/doctest.h>

#include "fixture.hpp"

using namespace consbox;
using test::Fixture;

TEST_CASE_FIXTURE(Fixture, "an endless loop runs in slices, and its state can be used afterwards") {
  interpreter.submit("main", "(define n 0) (let loop () (set! n (+ n 1)) (loop))",
                     SourceRole::File);
  for (int slice = 0; slice < 5; ++slice) CHECK(interpreter.run(10'000) == Status::OutOfFuel);
  CHECK(evaluate("(< 40000 n 60000)") == "#t");
}

TEST_CASE_FIXTURE(Fixture, "reading waits in the middle of a call") {
  interpreter.submit("main", "(define (f) (list 1 (read) (apply read '()))) (f)", SourceRole::File);
  CHECK(finish() == Status::NeedsInput);
  interpreter.provideInput("(a\n");
  CHECK(finish() == Status::NeedsInput);
  interpreter.provideInput("b)\n");
  CHECK(finish() == Status::NeedsInput);
  interpreter.closeInput();
  CHECK(finish() == Status::Done);
  CHECK(host.output == "(1 (a b) #<eof>)");
}

TEST_CASE_FIXTURE(Fixture, "a continuation re-enters frames that have left the stack's buffer") {
  CHECK(evaluate(R"(
    (define again #f)
    (define (down n) (if (= n 0) (call/cc (lambda (k) (set! again k) 0)) (+ 1 (down (- n 1)))))
    (define results '())
    (let ((depth (down 50000)))
      (set! results (cons depth results))
      (if (< (length results) 3) (again (length results)) results)))") == "(50002 50001 50000)");
}

TEST_CASE_FIXTURE(Fixture, "a call may be wider than the stack's buffer") {
  CHECK(evaluate("(apply (lambda all (length all)) (make-list 100000 0))") == "100000");
}

TEST_CASE_FIXTURE(Fixture, "an error in the library is located at the user's tail call") {
  evaluate("(define (f x)\n  (map car x))\n(define (g) (+ 1 (f 5)))\n(g)");
  const Diagnostic& error = interpreter.error();
  CHECK(error.message == "map: expected a list, but got 5");
  CHECK(error.location.value().line == 2);
  REQUIRE(error.trace.size() == 1);
  CHECK(error.trace[0].procedure == "g");
}

TEST_CASE_FIXTURE(Fixture, "a trace folds repeated calls") {
  evaluate("(define (f n) (if (= n 0) (car n) (+ 1 (f (- n 1))))) (f 500)");
  const auto& trace = interpreter.error().trace;
  REQUIRE(trace.size() == 2);
  CHECK(trace[1].count == 500);
}

TEST_CASE("tail calls need no stack, and other calls meet its limit") {
  Options options = Fixture::defaults();
  options.limits.stackBytes = 200'000;
  Fixture small(options);
  CHECK(small.evaluate("(define (f n) (if (> n 0) (f (- n 1)) 'done)) (f 500000)") == "done");
  CHECK(small.evaluate("(define (g n) (+ 1 (g n))) (g 0)") ==
        "recursion too deep: g keeps calling itself");
  CHECK(small.evaluate("(f 1)") == "done");
}

TEST_CASE("garbage is collected, and what is live meets the heap's limit") {
  Options options = Fixture::defaults();
  options.limits.heapBytes = std::size_t{32} << 20;
  Fixture small(options);
  CHECK(small.evaluate(R"(
    (define kept (make-list 100000 1))
    (do ((i 0 (+ i 1))) ((= i 2000) (apply + kept)) (make-vector 10000 i)))") == "100000");
  CHECK(small.evaluate("(let grow ((all '())) (grow (cons 1 all)))") ==
        "the program ran out of memory");
  CHECK(small.evaluate("(length kept)") == "100000");
}

TEST_CASE("one interpreter's collections leave another's data alone") {
  Fixture idle;
  idle.evaluate("(define kept (map number->string '(1 2 3)))");
  Options options = Fixture::defaults();
  options.stressCollector = true;
  Fixture busy(options);
  CHECK(busy.evaluate("(do ((i 0 (+ i 1))) ((= i 50) i) (make-list 50 (string #\\x)))") == "50");
  CHECK(idle.evaluate("kept") == "(\"1\" \"2\" \"3\")");
}
