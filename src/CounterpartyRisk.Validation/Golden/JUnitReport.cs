using System.Text;
using System.Xml;
using System.Xml.Linq;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Results;
using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Validation.Golden;

/// <summary>One test as a build server shows it.</summary>
internal sealed record ReportedTest(string Suite, string Name, IReadOnlyList<Diagnostic> Failures)
{
    public IReadOnlyList<Caveat> Caveats { get; private init; } = [];

    public static ReportedTest Of(CaseResult result) =>
        new(result.Case.File.Source.RuleFile.Name, result.Case.Name, result.Failures)
        {
            Caveats = Caveat.Of(result.Definitions),
        };
}

/// <summary>
/// Results in the XML that build servers read. It holds no times, so the same results give the same bytes.
/// </summary>
internal static class JUnitReport
{
    public static void Write(Stream stream, IReadOnlyList<ReportedTest> tests)
    {
        var suites = tests.GroupBy(test => test.Suite).Select(suite =>
            new XElement("testsuite", Attribute("name", suite.Key), Counts([.. suite]), suite.Select(Test)));
        var settings = new XmlWriterSettings { Indent = true, NewLineChars = "\n", Encoding = new UTF8Encoding(false) };
        using var writer = XmlWriter.Create(stream, settings);
        new XElement("testsuites", Counts(tests), suites).Save(writer);
    }

    // Build servers require 'errors'. Every case that does not pass is a failure, and a broken file gives no report.
    private static XAttribute[] Counts(IReadOnlyList<ReportedTest> tests) =>
        [new("tests", tests.Count), new("failures", tests.Count(test => test.Failures.Count > 0)), new("errors", 0)];

    private static XElement Test(ReportedTest test) => new(
        "testcase",
        Attribute("classname", test.Suite),
        Attribute("name", test.Name),
        test.Failures is [var first, ..]
            ? new XElement(
                "failure",
                Attribute("message", first.Message),
                Attribute("type", first.Code),
                Legal(string.Join('\n', test.Failures)))
            : null,
        test.Caveats.Select(caveat => new XElement("system-out", Legal($"{caveat}"))));

    private static XAttribute Attribute(string name, string text) => new(name, Legal(Phrases.Printable(text)));

    // XML has no way to write half a surrogate pair, U+FFFE or U+FFFF.
    private static string Legal(string text) =>
        string.Concat(text.EnumerateRunes().Where(rune => rune.Value is not (0xFFFE or 0xFFFF)));
}
