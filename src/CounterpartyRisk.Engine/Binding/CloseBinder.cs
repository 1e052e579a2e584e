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

    private PlanBuilder Builder => scope.Builder;

    /// <summary>The block. Asking for its value throws a <see cref="RulebookException"/> if it has problems.</summary>
    public static Lazy<ClosePlan> Later(PlanBuilder builder, Definition definition, Period period) => new(() =>
    {
        CloseBlock? block = null;
        var plan = builder.Build(
            definition, period, bindMore: scope => block = PlanBuilder.Attempt(new CloseBinder(scope).Bind));
        return new(plan, block ?? throw new InvalidOperationException("The block was abandoned with no problem."));
    });

    /// <summary>The input that a name stands for: a single one, a table, or a table and its column.</summary>
    public static (string Input, InputField? Field, bool IsTable) FindInput(Scope scope, YamlScalar name)
    {
        var builder = scope.Builder;
        var singles = builder.Inputs.Select(input => (Path: input.Field.Name, Found: (input.Field.Name, input.Field)));
        var known = singles.ToDictionary(one => one.Path, one => (one.Found.Name, (InputField?)one.Found.Field, false));
        foreach (var table in builder.InputTables.Select(table => table.Declaration))
        {
            known[table.Name] = (table.Name, null, true);
            foreach (var column in table.Columns)
            {
                known[$"{table.Name}.{column.Name}"] = (table.Name, column, true);
            }
        }

        return known.TryGetValue(name.Text, out var found) ? found : throw builder.Fail(
            name.Span,
            Codes.Undefined,
            $"{Phrases.Quote(name.Text)} is not an input, nor a column of an input table.",
            Phrases.DidYouMean(name.Text, known.Keys));
    }

    /// <summary>The table, and its columns, that a block names under <c>table</c>, <c>label</c> and <c>by</c>.</summary>
    public static (TableSymbol Table, NamedSlot Label, NamedSlot By) FindRanking(Scope scope, YamlNode node)
    {
        var (name, rank) = (Required(node, "table"), Required(node, "by"));
        var table = scope.FindTable(name.Text, name.Span);
        var by = Column(scope, table, rank);
        if (!by.Slot.Type.IsNumeric)
        {
            throw scope.Builder.Fail(
                rank.Span, Codes.WrongType, $"'{rank.Text}' is {by.Slot.Type.Phrase}, where a number is needed.");
        }

        return (table, Column(scope, table, node.Scalar("label") ?? name with { Text = table.ColumnNames[0] }), by);

        YamlScalar Required(YamlNode block, string key) =>
            block.Scalar(key) ?? throw scope.Builder.Fail(block.Span, Codes.MissingKey, $"this needs the key '{key}'.");
    }

    private static NamedSlot Column(Scope scope, TableSymbol table, YamlScalar name) => new(
        name.Text,
        table.Column(name.Text)?.Slot ?? throw scope.Builder.Fail(
            name.Span,
            Codes.Undefined,
            $"'{table.View.Name}' has no column {Phrases.Quote(name.Text)}.",
            Phrases.DidYouMean(name.Text, table.ColumnNames)));

    // Finds, in a rulebook's scope, the inputs that it declares.
    private static CloseBlock InputsOf(Scope owner, IEnumerable<BoundInput> singles, IEnumerable<BoundTable> tables)
    {
        return new(
            [.. singles.Select(input => Field(input.Field, null))],
            [.. tables.Select(table => Table(table.Declaration))]);

        HeldView Table(InputTable declared)
        {
            var table = owner.FindTable(declared.Name, default);
            return new(
                declared.Name,
                table.View,
                [.. declared.Columns.Select(column => Field(column, table))],
                Given(declared.Name, null));
        }

        HeldField Field(InputField field, TableSymbol? table)
        {
            var slot = new NameBinder(owner, new("the close", table)).Reference(field.Name, default).Slot;
            return new(field, slot, null);
        }

        Expr Given(string name, TableSymbol? table) =>
            FormulaBinder.Bind(owner, new YamlScalar($"Given({name})", true, default), new("the close", table));
    }

    private static ImmutableArray<TResult> All<T, TResult>(IEnumerable<T> items, Func<T, TResult> bind)
        where TResult : class => [.. items.Select(item => PlanBuilder.Attempt(() => bind(item))).OfType<TResult>()];

    /// <summary>A part of the block, from the latest version that gives it.</summary>
    private YamlNode? Key(string key) =>
        definition.Documents.Select(document => document["close"]?[key]).FirstOrDefault(node => node is not null);

    private CloseBlock Bind()
    {
        if (definition.Key("close") is { } block && block.Scalar("like") is { } step)
        {
            return Like(block, step);
        }

        var keys = All(Key("match")?.Pairs ?? [], pair => Keys(pair.Key, pair.Value));
        var matched = (Key("match")?.Pairs ?? []).Select(pair => pair.Key.Text).ToHashSet();
        var taken = new HashSet<Part>();
        return InputsOf(scope, Builder.Inputs, Builder.InputTables) with
        {
            Figure = PlanBuilder.Attempt(() => Figure() ?? throw new BindingException()),
            Keys = keys.ToImmutableDictionary(key => key.Item1, key => key.Item2),
            Movement = All(Key("movement")?.Pairs ?? [], pair => Step(pair.Key, pair.Value, matched, taken)),
            Movers = Key("movers") is { } movers ? PlanBuilder.Attempt(() => Movers(movers)) : null,
            Watched = All(Key("watch")?.Items ?? [], Watched),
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

        var symbol = new NameBinder(scope, new("the close", null)).Find(step.Text, step.Span);
        if (symbol is not ValueSymbol { Used: { Rows: null, Guards.IsEmpty: true } used })
        {
            throw Builder.Fail(
                step.Span, Codes.BadUse, $"'{step.Text}' is not a step that uses a rulebook once, with no 'when'.");
        }

        var close = Later(Builder.Another(), used.Instance.Definition, used.Period).Value;
        return InputsOf(used, close.Plan.Inputs, close.Plan.InputTables) with { Used = close };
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

    private Tuple<string, ImmutableArray<string>> Keys(YamlScalar table, YamlNode columns)
    {
        RequireTable(table);
        var names = PlanBuilder.Each(
            columns.Items.OfType<YamlScalar>(),
            column => FindInput(scope, column with { Text = $"{table.Text}.{column.Text}" }).Field?.Name ?? "");
        return new(table.Text, names);
    }

    private void RequireTable(YamlScalar name)
    {
        if (FindInput(scope, name) is not (_, null, true))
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
        _ => FindInput(scope, name) switch
        {
            (var table, { } column, true) => new(PartKind.Column, table, column.Name),
            var (input, _, _) => new(PartKind.Input, input),
        },
    };

    private MoverColumns Movers(YamlNode node)
    {
        var (table, label, by) = FindRanking(scope, node);
        if (table.Scope != scope)
        {
            throw Builder.Fail(
                node.Span, Codes.WrongScope, "this table belongs to another rulebook.", "make one here with 'from'.");
        }

        var shown = PlanBuilder.Each(node.Scalars("show"), name => Column(scope, table, name).Name);
        return new(table.View.Name, label.Name, by.Name, shown);
    }

    private Slot Watched(YamlNode node)
    {
        if (node is YamlScalar name)
        {
            return scope.FindValue(name);
        }

        var site = new FormulaContext("the close", null);
        var formula = FormulaBinder.Bind(scope, node.Scalar("formula") ?? throw new BindingException(), site);
        return scope.Compute($"watch at line {node.Span.Line}", Role.Key, formula, site, [], Notes.Of(node), node.Span);
    }
}
