using CounterpartyRisk.Engine.Definitions;
using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Engine.Yaml;

namespace CounterpartyRisk.Engine.Binding;

/// <summary>Binds steps and checks.</summary>
internal static class StepBinder
{
    public static Symbol Bind(Scope scope, Entry entry)
    {
        var node = entry.Node;
        var site = new Site($"step '{entry.Name}'", RowsOf(scope, entry));
        if (node is YamlMap && ((string[])["formula", "cases", "use"]).Count(key => node[key] is not null) != 1)
        {
            throw scope.Builder.Fail(entry.Span, Codes.MissingKey, $"{site.Subject} needs exactly one of 'formula', 'cases' and 'use'.");
        }

        if (node["use"] is null && node.Pairs.FirstOrDefault(pair => pair.Key.Text is "with" or "pass" or "output" or "when" or "else").Key is { } stray)
        {
            throw scope.Builder.Fail(stray.Span, Codes.UnknownKey, $"'{stray.Text}' belongs to a step with 'use'.", "for a condition, write if(...) or cases.");
        }

        var (formula, guards, used) = node.Scalar("use") is { } reference
            ? UseBinder.Bind(scope, entry, reference, site)
            : ((node as YamlScalar ?? node.Scalar("formula")) is { } text ? FormulaBinder.Bind(scope, text, site) : Cases(scope, entry, site), scope.GuardsAt(site), null);
        return new ValueSymbol(scope.Compute(entry.Name, Role.Step, Typed(scope, entry, formula, site), site, guards, entry.Notes, entry.Span), used);
    }

    public static bool Refuses(Entry check) => check.Node.TextOf("severity") == "refuse";

    public static Check BindCheck(Scope scope, Entry entry)
    {
        var node = entry.Node;
        var site = new Site("this check", node.Scalar("each") is { } table ? scope.FindTable(table.Text, table.Span) : null);
        var guards = scope.Guard($"check at line {entry.Span.Line}:when", node.Scalar("when"), site);
        var require = FormulaBinder.Condition(scope, node.Scalar("require") ?? throw new BindFailure(), site);
        Severity? severity = Refuses(entry) ? null : Enum.Parse<Severity>(node.TextOf("severity") ?? "error", ignoreCase: true);
        return new Check(scope.TableAt(site), guards, require, severity, node.TextOf("message") ?? "", node.TextOf("source"), scope.Instance, entry.Span);
    }

    private static TableSymbol? RowsOf(Scope scope, Entry entry)
    {
        if (entry.Name.Split('.') is not [var tableName, var column])
        {
            return null;
        }

        var table = scope.FindTable(tableName, entry.Node["each"]?.Span ?? entry.Span);
        TableBinder.RequireFreeColumn(scope, column, entry.Span, taken: table.InheritedNames.Contains(column) || table.Columns.ContainsKey(column));
        return table;
    }

    private static Conditional Cases(Scope scope, Entry entry, Site site)
    {
        var cases = entry.Node["cases"]?.Items ?? [];
        var branches = PlanBuilder.Each(cases.Index(), item => (item.Item.Scalar("when"), item.Item.Scalar("then"), item.Item.Scalar("else")) switch
        {
            ({ } when, { } then, null) when item.Index < cases.Length - 1 =>
                new Branch(FormulaBinder.Condition(scope, when, site), FormulaBinder.Bind(scope, then, site), item.Item.TextOf("source")),
            (null, null, { } otherwise) when item.Index == cases.Length - 1 =>
                new Branch(null, FormulaBinder.Bind(scope, otherwise, site), item.Item.TextOf("source")),
            _ => throw scope.Builder.Fail(item.Item.Span, Codes.MissingKey, "each case needs 'when' and 'then', and the last one only 'else'."),
        });
        return new TypeChecker(scope.Builder, site.Subject).Conditional(branches, entry.Span);
    }

    private static Expr Typed(Scope scope, Entry entry, Expr formula, Site site)
    {
        var types = new TypeChecker(scope.Builder, site.Subject);
        if (entry.Node.TextOf("type") is not { } name)
        {
            return formula.Type.Kind != ValueKind.Blank ? formula : throw types.Mismatch(entry.Span, "is always blank, so it has no type", "give it one with 'type'.");
        }

        var declared = FormulaType.Of(Enum.Parse<ValueKind>(name, ignoreCase: true));
        return types.Fitting(formula, declared, "its type") with { Type = formula.Type with { Kind = declared.Kind, Power = declared.Power } };
    }
}
