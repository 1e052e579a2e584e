using CounterpartyRisk.Engine.Definitions;
using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Engine.Text;
using CounterpartyRisk.Engine.Yaml;

namespace CounterpartyRisk.Engine.Binding;

/// <summary>
/// Binds a rulebook's <c>close</c> block. It is bound into a plan of its own, when it is first needed, so an ordinary
/// run pays nothing for it.
/// </summary>
internal sealed class CloseBinder(Scope scope)
{
    private const string RulesName = "rules";

    private readonly Definition definition = scope.Instance.Definition;
    private readonly CloseNames names = new(scope);

    private PlanBuilder Builder => scope.Builder;

    /// <summary>The block. Asking for its value throws a <see cref="RulebookException"/> if it has problems.</summary>
    public static Lazy<ClosePlan> Later(PlanBuilder builder, Definition definition, Period period) => new(() =>
    {
        CloseBlock? block = null;
        var plan = builder.Build(
            definition, period, bindMore: scope => block = PlanBuilder.Attempt(new CloseBinder(scope).Bind));
        return new(plan, block ?? throw new InvalidOperationException("The block was abandoned with no problem."));
    });

    /// <summary>A part of the block, from the latest version that gives it.</summary>
    private YamlNode? Key(string key) =>
        definition.Documents.Select(document => document["close"]?[key]).FirstOrDefault(node => node is not null);

    private CloseBlock Bind()
    {
        if (definition.Key("close") is { } block && block.Scalar("like") is { } step)
        {
            return Like(block, step);
        }

        var match = Key("match")?.Pairs ?? [];
        var movement = Key("movement")?.Pairs ?? [];
        var matched = match.Select(pair => pair.Key.Text).ToHashSet();
        var taken = new HashSet<Part>();
        return names.InputsOf(Builder.Inputs, Builder.InputTables) with
        {
            Figure = PlanBuilder.Attempt(() => Figure() ?? throw new BindingException()),
            Keys = PlanBuilder.AttemptEach(match, pair => KeyOf(pair.Key, pair.Value)),
            Movement = PlanBuilder.AttemptEach(movement, pair => Step(pair.Key, pair.Value, matched, taken)),
            Movers = Key("movers") is { } movers ? PlanBuilder.Attempt(() => Movers(movers)) : null,
            Watched = PlanBuilder.AttemptEach(Key("watch")?.Items ?? [], Watched),
            Scenarios = new ScenarioBinder(scope).Bind(),
        };
    }

    private CloseBlock Like(YamlNode block, YamlScalar step)
    {
        if (block.Pairs.FirstOrDefault(pair => pair.Key.Text != "like").Key is { } other)
        {
            throw Builder.Fail(
                other.Span,
                Codes.UnknownKey,
                $"'{other.Text}' cannot stand beside 'like'.",
                "write it in the close of the rulebook that is used.");
        }

        var symbol = new NameBinder(scope, new(CloseNames.Subject, null)).Find(step.Text, step.Span);
        if (symbol is not ValueSymbol { Used: { Rows: null, Guards.IsEmpty: true } used })
        {
            throw Builder.Fail(
                step.Span, Codes.BadUse, $"'{step.Text}' is not a step that uses a rulebook once, with no 'when'.");
        }

        var close = Later(Builder.Another(), used.Instance.Definition, used.Period).Value;
        var outputs = used.Instance.Definition.Outputs;
        return new CloseNames(used).InputsOf(close.Plan.Inputs, close.Plan.InputTables) with
        {
            Used = close,
            UsedOutputs = [.. outputs.Select(name => new NamedSlot(name.Text, used.FindValue(name)))],
        };
    }

    private string? Figure()
    {
        var numbers = definition.Outputs.Where(output => scope.FindValue(output).Type.IsNumeric)
            .Select(output => output.Text)
            .ToArray();
        if (Key("figure") is not YamlScalar named)
        {
            return numbers.FirstOrDefault();
        }

        return numbers.Contains(named.Text) ? named.Text : throw Builder.Fail(
            named.Span,
            Codes.WrongType,
            $"{Phrases.Quote(named.Text)} is not an output that is a number.",
            Phrases.DidYouMean(named.Text, numbers));
    }

    private RowKey KeyOf(YamlScalar table, YamlNode columns)
    {
        RequireTable(table);
        var fields = PlanBuilder.Each(
            columns.Items.OfType<YamlScalar>(),
            column => names.Input(column with { Text = $"{table.Text}.{column.Text}" }).Field
                ?? throw new BindingException());
        return new(table.Text, fields);
    }

    private void RequireTable(YamlScalar name)
    {
        if (names.Input(name) is not { Field: null })
        {
            throw Builder.Fail(name.Span, Codes.WrongScope, $"'{name.Text}' is not an input table.");
        }
    }

    private MovementStep Step(YamlScalar id, YamlNode node, HashSet<string> matched, HashSet<Part> taken)
    {
        var parts = PlanBuilder.Each(node.Scalars("takes"), name => Checked(Taken(name), name));
        foreach (var (key, kind) in new[] { ("removes", PartKind.RemovedRows), ("adds", PartKind.AddedRows) })
        {
            if (node.Scalar(key) is { } table)
            {
                RequireTable(table);
                parts = parts.Add(Checked(new(kind, table.Text), table));
            }
        }

        return new(id.Text, node.TextOf("label") ?? id.Text, parts);

        Part Checked(Part part, YamlScalar name)
        {
            if (part.Kind is PartKind.Column or PartKind.RemovedRows or PartKind.AddedRows
                && !matched.Contains(part.Input))
            {
                throw Builder.Fail(
                    name.Span,
                    Codes.MissingKey,
                    $"nothing says which rows of '{part.Input}' are the same on both dates.",
                    "name its key columns under 'match'.");
            }

            return !taken.Contains(new(PartKind.Input, part.Input)) && taken.Add(part)
                ? part
                : throw Builder.Fail(name.Span, Codes.RepeatedKey, $"'{name.Text}' is already brought in before this.");
        }
    }

    private Part Taken(YamlScalar name) => name.Text switch
    {
        RulesName when !scope.Defines(RulesName) => new(PartKind.Rules),
        Scope.ReportingDateName => new(PartKind.ReportingDate),
        _ => names.Input(name) switch
        {
            { IsTable: true, Field: { } column } table => new(PartKind.Column, table.Name, column.Name),
            var input => new(PartKind.Input, input.Name),
        },
    };

    private MoverColumns Movers(YamlNode node)
    {
        var (table, label, by) = names.Ranking(node);
        if (table.Scope != scope)
        {
            throw Builder.Fail(
                node.Span, Codes.WrongScope, "this table belongs to another rulebook.", "make one here with 'from'.");
        }

        var shown = PlanBuilder.Each(node.Scalars("show"), name => names.Column(table, name).Name);
        return new(table.View.Name, label.Name, by.Name, shown);
    }

    private Slot Watched(YamlNode node)
    {
        if (node is YamlScalar name)
        {
            return scope.FindValue(name);
        }

        var context = new FormulaContext(CloseNames.Subject, null);
        var formula = FormulaBinder.Bind(scope, node.Scalar("formula") ?? throw new BindingException(), context);
        var label = $"watch at line {node.Span.Line}";
        return scope.Compute(label, Role.Key, formula, context, [], Notes.Of(node), node.Span);
    }
}
