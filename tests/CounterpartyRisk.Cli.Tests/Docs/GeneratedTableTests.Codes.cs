using System.Text.RegularExpressions;

namespace CounterpartyRisk.Cli.Tests.Docs;

public partial class GeneratedTableTests
{
    [Fact]
    public void The_diagnostic_codes_are_those_of_the_source()
    {
        string[][] codes =
        [
            .. from file in Repository.Files("src", ".cs")
               from code in Code().Matches(File.ReadAllText(file))
               let summary = string.Join(' ', code.Groups["summary"].Captures)
               orderby code.Groups["code"].Value
               select new[] { code.Groups["code"].Value, Tag().Replace(summary, "").Trim() },
        ];
        codes.Where(code => code[1] == "").ShouldBeEmpty();
        codes.Select(code => code[0]).ShouldBeUnique();
        ShouldHold("diagnostics", "codes", ["Code", "Meaning"], codes);
    }

    [GeneratedRegex(@"( +/// (?<summary>.*)\n)*.* = ""(?<code>CR\d{4})"";")]
    private static partial Regex Code();

    [GeneratedRegex("</?(summary|c)>")]
    private static partial Regex Tag();
}
