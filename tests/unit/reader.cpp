#include "syntax/reader.hpp"

#include <doctest/doctest.h>

#include "fixture.hpp"

using namespace consbox;

namespace {

/// Nothing collects while a test of the reader runs, so its Runtime can be a local.
struct Reading {
  Reading() : runtime((collector::start(), Options()), host) {}

  std::vector<Form> forms(std::string_view text) {
    std::vector<Form> all;
    for (Reader reader(runtime, runtime.addSource("main", text)); const auto form = reader.next();)
      all.push_back(*form);
    return all;
  }

  /// The data, written, or else `LINE:COLUMN message`.
  std::string read(std::string_view text) {
    try {
      std::string written;
      for (const Form& form : forms(text))
        written += (written.empty() ? "" : " ") + runtime.show(form.datum);
      return written;
    } catch (const Error& error) {
      const Location at = runtime.sources.locate(error.span).value();
      return std::to_string(at.line) + ":" + std::to_string(at.column) + " " + error.message;
    }
  }

  test::RecordingHost host;
  Runtime runtime;
};

}  // namespace

TEST_CASE_FIXTURE(Reading, "every element of a list keeps its span") {
  const Form form = forms("; λ\n(f  \"😀\" (g x))").at(0);
  const auto parts = splitList(form).items;
  CHECK(runtime.sources.textOf(parts[1].span) == "\"😀\"");
  CHECK(runtime.sources.textOf(splitList(parts[2]).items[1].span) == "x");
  const Location at = runtime.sources.locate(parts[2].span).value();
  CHECK(at.line == 2);
  CHECK(at.column == 10);
  CHECK(at.endColumn == 15);
}

TEST_CASE_FIXTURE(Reading, "errors are where the mistake is") {
  CHECK(read("(a\n (b c)") == "1:1 this ( is never closed");
  CHECK(read("(a)\n  )") == "2:3 this ) has nothing to close");
  CHECK(read("[a)") == "1:3 this ) closes a [");
  CHECK(read("(a . b c)") == "1:8 only one item may follow the dot in a list");
  CHECK(read("x \"abc") == "1:3 this string is never closed");
  CHECK(read("#| #| |#") == "1:1 this #| comment is never closed");
  CHECK(read("(a ')") == "1:4 something must follow this '");
  CHECK(read("#\\bogus") == "1:1 there is no character called #\\bogus");
  CHECK(read("#1#") == "1:1 the label #1# is not defined");
}

TEST_CASE_FIXTURE(Reading, "saved and pasted text reads as clean text does") {
  CHECK(read("\xef\xbb\xbf(a\u00a0b\r\n\fc\t\"d\r\ne\"\r)") == "(a b c \"d\\ne\")");
  CHECK(read("; comment\r(a)") == "(a)");
  CHECK(host.warnings.empty());
  CHECK(read("(‘a ’b “c d” \"“e”\" #\\’)") == "((quote a) (quote b) \"c d\" \"“e”\" #\\’)");
  CHECK(host.warnings.size() == 1);
}

TEST_CASE_FIXTURE(Reading, "a transcript gives its input alone") {
  CHECK(read("> (f\n  1) ; two lines\n(its result)\nmore\nSTk> x y\n3\n") == "(f 1) x y");
  CHECK(read("1 ]=> (f)\n;Value: 3\n\n12 error> x\n4\n") == "(f) x");
  CHECK(read("> a\n1\n(define b 2)\n(g)\n> c\n4\n\n(h)") == "a (define b 2) (g) c (h)");
  CHECK(read("(f\n> 1)") == "(f > 1)");
}

TEST_CASE_FIXTURE(Reading, "labels make cycles, and depth is no obstacle") {
  CHECK(read("#0=(a #1=#(#1#) . #0#)") == "#0=(a #1=#(#1#) . #0#)");
  CHECK(forms(std::string(200'000, '(') + std::string(200'000, ')')).size() == 1);
}
