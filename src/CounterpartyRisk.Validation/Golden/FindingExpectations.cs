using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Text;
using CounterpartyRisk.Engine.Yaml;

namespace CounterpartyRisk.Validation.Golden;

/// <summary>Compares the findings of a run with those that a case lists, in any order.</summary>
internal sealed class FindingExpectations(GoldenCase golden, RunResult result)
{
    private readonly IReadOnlyList<Finding> findings = result.Findings;

    /// <summary>For each finding, the entry of the list that it has been paired with.</summary>
    private readonly YamlNode?[] partners = new YamlNode?[result.Findings.Count];

    /// <summary>The failures, and the warnings on a case that passes less firmly than it could.</summary>
    public IEnumerable<Diagnostic> Compare() => golden.Findings is { } list ? Compare(list) : UnlistedErrors();

    private static string Describe(Finding finding) =>
        TextKey.Clean(finding.ToString()) + (finding.Code is { } code ? $" [code {code}]" : "");

    private static string Missing(YamlNode expected)
    {
        var severity = expected.TextOf("severity") ?? "finding";
        var count = expected.TextOf("count") is { } rows ? $" with a count of {rows}" : "";
        return expected.TextOf("code") is { } code
            ? $"no {severity} has the code {Phrases.Quote(code)}."
            : $"no {severity}{count} says {Phrases.Quote(expected.TextOf("message"))}.";
    }

    private static string Show(IEnumerable<string?> names) =>
        Phrases.List(names.Select(name => Phrases.Quote(name)).Order(StringComparer.Ordinal), "and");

    private static IEnumerable<string> NamesIn(YamlNode names) =>
        names.Items.OfType<YamlScalar>().Concat(names.Pairs.Select(pair => pair.Key)).Select(name => name.Text);

    private IEnumerable<Diagnostic> UnlistedErrors() =>
        from finding in findings
        where finding.Severity == Severity.Error
        let problem = golden.Span.Error(
            ValidationCodes.UnlistedError,
            $"the run has an error that the case does not list: {Describe(finding)}",
            golden.File.IsFormat1 ? "list it under 'findings'. In format 2 this fails." : "list it under 'findings'.")
        select golden.File.IsFormat1 ? problem with { Severity = Severity.Warning } : problem;

    // The findings that must be listed are paired first, so that none loses its entry to one that need not be.
    private IEnumerable<Diagnostic> Compare(YamlNode list)
    {
        var all = Enumerable.Range(0, findings.Count).ToArray();
        var required = Array.FindAll(all, index => MustBeListed(findings[index]));
        var unpaired = list.Items.Where(expected => !Pair(expected, required, [])).ToList();
        unpaired.RemoveAll(expected => Pair(expected, all, []));
        if (golden.File.IsFormat1 && unpaired.RemoveAll(MayNameLabel) > 0)
        {
            required = Array.FindAll(required, index => !Format1Findings.IsOnUnreadColumns(findings[index]));
        }

        foreach (var expected in unpaired)
        {
            var code = expected.TextOf("code");
            var near = code is null
                ? -1
                : Array.FindIndex(all, at => partners[at] is null && findings[at].Code == code);
            var problem = near < 0 ? Missing(expected) : $"finding '{code}': {Differences(expected, near).First()}.";
            yield return expected.Span.Error(ValidationCodes.WrongFindings, problem);
            if (near >= 0)
            {
                partners[near] = expected;
            }
        }

        foreach (var index in required.Where(index => partners[index] is null))
        {
            var problem = $"a finding was not expected: {Describe(findings[index])}";
            yield return list.Span.Error(ValidationCodes.WrongFindings, problem);
        }

        foreach (var (expected, finding) in golden.File.IsFormat1 ? [] : partners.Zip(findings))
        {
            if (expected is not null && expected["code"] is null && finding.Code is { } code)
            {
                var problem = "this finding is matched by its message.";
                yield return expected.Span.Warning(ValidationCodes.NoCode, problem, $"add 'code: {code}'.");
            }
        }
    }

    private bool MayNameLabel(YamlNode expected) => expected.TextOf("severity") is null or "note"
        && Format1Findings.MayNameLabel(expected.TextOf("message") ?? "", result.Rulebook);

    private bool Says(Finding finding, YamlScalar part) => golden.File.IsFormat1
        ? TextKey.Clean(finding.Message).Contains(Format1Findings.WithoutAdvice(part.Text), StringComparison.Ordinal)
        : Expectations.Says(finding.Message, part);

    // A warning on the rules folder says nothing about the case.
    private bool MustBeListed(Finding finding) =>
        !result.Rulebook.FolderFindings.Contains(finding)
            && (!golden.File.IsFormat1 || Format1Findings.Include(finding, result.Rulebook));

    // One entry may fit several findings, so a pairing gives way where that lets another be made.
    private bool Pair(YamlNode expected, int[] candidates, HashSet<int> tried)
    {
        foreach (var index in candidates)
        {
            if (!Differences(expected, index).Any()
                && tried.Add(index)
                && (partners[index] is not { } rival || Pair(rival, candidates, tried)))
            {
                partners[index] = expected;
                return true;
            }
        }

        return false;
    }

    private IEnumerable<string> Differences(YamlNode expected, int index)
    {
        var finding = findings[index];
        (string Key, string? Actual)[] words =
            [("code", finding.Code), ("severity", Phrases.Keyword(finding.Severity))];
        foreach (var (key, actual) in words.Where(word => (expected.TextOf(word.Key) ?? word.Actual) != word.Actual))
        {
            yield return $"expected the {key} {expected.TextOf(key)}, actual {actual}";
        }

        if (expected.Scalar("message") is { } part && !Says(finding, part))
        {
            yield return $"expected it to say {Phrases.Quote(part.Text)}, actual {Phrases.Quote(finding.Message)}";
        }

        if (GoldenCase.NumberOf(expected.Scalar("count")) is { } count && count != finding.Count)
        {
            yield return $"expected a count of {(Value)count}, actual {finding.Count}";
        }

        var named = finding.Items.Where(item => item.Name is not null).ToLookup(item => item.Name, item => item.Amount);
        if (expected["names"] is { } names && !NamesIn(names).ToHashSet().SetEquals(named.Select(name => name.Key!)))
        {
            yield return $"expected the names {Show(NamesIn(names))}, actual {Show(named.Select(name => name.Key))}";
        }

        var byName =
            from pair in expected["names"]?.Pairs ?? []
            select ($" for {Phrases.Quote(pair.Key.Text)}", (YamlScalar?)pair.Value, named[pair.Key.Text].Sum());
        foreach (var (whose, wanted, actual) in byName.Append(("", expected.Scalar("amount"), finding.Amount)))
        {
            if (GoldenCase.NumberOf(wanted) is { } amount && !IsNear(actual, amount, finding))
            {
                var found = actual is { } sum ? $"{(Value)sum}" : "none";
                yield return $"expected the amount {(Value)amount}{whose}, actual {found}";
            }
        }
    }

    private bool IsNear(decimal? actual, decimal expected, Finding finding) =>
        actual is { } amount
            && Expectations.Difference(amount, expected) is { } difference
            && Math.Abs(difference.Code) <= golden.ToleranceOf(finding.Code ?? "");
}
