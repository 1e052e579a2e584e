using CounterpartyRisk.Engine.Definitions;
using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Engine.Types;
using CounterpartyRisk.Engine.Yaml;

namespace CounterpartyRisk.Engine.Binding;

/// <summary>Binds steps.</summary>
internal static class StepBinder
{
    private static readonly string[] FormKeys = ["formula", "cases", "use"];
    private static readonly string[] UseKeys = ["with", "pass", "take", "amount", "output", "when", "else"];

    public static Symbol Bind(Scope scope, Entry entry)
    {
        var node = entry.Node;
        var context = new FormulaContext($"step '{entry.Name}'", RowsOf(scope, entry));
        if (node is YamlMap && FormKeys.Count(key => node[key] is not null) != 1)
        {
            throw scope.Builder.Fail(
                entry.Span, Codes.MissingKey, $"{context.Subject} needs exactly one of 'formula', 'cases' and 'use'.");
        }

        if (node["use"] is null && node.Pairs.FirstOrDefault(pair => UseKeys.Contains(pair.Key.Text)).Key is { } stray)
        {
            var problem = $"'{stray.Text}' belongs to a step with 'use'.";
            throw scope.Builder.Fail(stray.Span, Codes.UnknownKey, problem, "for a condition, write if(...) or cases.");
        }

        var (formula, guards, used) = node.Scalar("use") is { } reference
            ? UseBinder.Bind(scope, entry, reference, context)
            : (Written(scope, entry, context), scope.GuardsAt(context), null);
        var typed = Typed(scope, entry, formula, context);
        var notes = entry.IsGenerated && formula is Reference taken ? taken.Slot.Notes : entry.Notes;
        return new ValueSymbol(scope.Compute(entry.Name, Role.Step, typed, context, guards, notes, entry.Span), used);
    }

    private static TableSymbol? RowsOf(Scope scope, Entry entry)
    {
        if (entry.Name.Split('.') is not [var tableName, var column])
        {
            return null;
        }

        var table = scope.FindTable(tableName, entry.Node["each"]?.Span ?? entry.Span);
        var taken = table.InheritedNames.Contains(column) || table.Columns.ContainsKey(column);
        TableBinder.RequireFreeColumn(scope, column, entry.Span, taken);
        return table;
    }

    private static Expr Written(Scope scope, Entry entry, FormulaContext context)
    {
        if ((entry.Node as YamlScalar ?? entry.Node.Scalar("formula")) is { } text)
        {
            return FormulaBinder.Bind(scope, text, context);
        }

        var cases = entry.Node["cases"]?.Items ?? [];
        var branches = PlanBuilder.Each(
            cases.Index(), one => Case(scope, entry, one.Item, isLast: one.Index == cases.Length - 1, context));
        return new TypeChecker(scope.Builder, context.Subject).Conditional(branches, entry.Span);
    }

    private static Branch Case(Scope scope, Entry step, YamlNode node, bool isLast, FormulaContext context)
    {
        var (condition, value) = (node.Scalar("when"), node.Scalar("then"), node.Scalar("else")) switch
        {
            ({ } when, { } then, null) when !isLast => (FormulaBinder.Condition(scope, when, context), then),
            (null, null, { } otherwise) when isLast => (default(Expr), otherwise),
            _ => throw scope.Builder.Fail(
                node.Span, Codes.MissingKey, "each case needs 'when' and 'then', and the last one only 'else'."),
        };
        var name = node.TextOf("name") ?? NameInReplaced(scope.Instance.Definition, step, node);
        return new Branch(condition, FormulaBinder.Bind(scope, value, context), node.TextOf("source"), name);
    }

    // An older copy of a rulebook may have no names on its cases, and still be used by callers that ask for one.
    private static string? NameInReplaced(Definition copy, Entry step, YamlNode branch)
    {
        var cases = copy.Replaced?.Entries.FirstOrDefault(other => other.Name == step.Name)?.Node["cases"]?.Items ?? [];
        var key = branch["source"] is null ? "then" : "source";
        return cases.Where(other => other.TextOf(key) == branch.TextOf(key)).ToArray() is [var same]
            ? same.TextOf("name")
            : null;
    }

    private static Expr Typed(Scope scope, Entry entry, Expr formula, FormulaContext context)
    {
        var types = new TypeChecker(scope.Builder, context.Subject);
        if (entry.Node.TextOf("type") is not { } name)
        {
            return formula.Type.Kind != ValueKind.Blank
                ? formula
                : throw types.Mismatch(entry.Span, "is always blank, so it has no type", "give it one with 'type'.");
        }

        var declared = FormulaType.Of(Enum.Parse<ValueKind>(name, ignoreCase: true));
        var type = formula.Type with { Kind = declared.Kind, Power = declared.Power };
        return types.Fitting(formula, declared, "its type") with { Type = type };
    }
}
