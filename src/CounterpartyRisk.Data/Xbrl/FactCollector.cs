using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Definitions;
using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Data.Xbrl;

/// <summary>What an instance holds for some tables.</summary>
/// <param name="Tables">The rows of each table, by its name.</param>
/// <param name="Subject">The entity and date of the facts; null if there are none.</param>
/// <param name="Currency">The currency of the amounts; null if there are none.</param>
/// <param name="Findings">What the user should know of facts that were not read.</param>
internal sealed record InstanceContent(
    IReadOnlyDictionary<string, FactCell[][]> Tables, Subject? Subject, string? Currency, Finding[] Findings);

/// <summary>
/// Streams an instance, and keeps only the facts that are cells of some tables. Facts, contexts and units may come in
/// any order. Facts that come before their context are read in a second pass, since holding them would take more memory
/// than all the rest.
/// </summary>
internal sealed class FactCollector
{
    private readonly DataFile file;
    private readonly TableRows[] tables;
    private readonly Dictionary<DimensionValue[], ContextShape> shapes = new(ContextShape.Comparer);
    private readonly Dictionary<string, KnownContext> contexts = [];
    private readonly Dictionary<string, string?> currencies = [];
    private readonly Dictionary<string, int> unitsOfAmounts = [];
    private readonly Dictionary<(string Table, XmlName Dimension), int> passedOver = [];
    private readonly HashSet<Subject> subjects = [];
    private readonly HashSet<string> texts = [];
    private (Subject Subject, int Line)? first;

    private FactCollector(DataFile file, IEnumerable<InputTable> declared)
    {
        this.file = file;
        tables = [.. declared.SelectMany(table => table.Xbrl is { } layout ? [new(table, layout)] : (TableRows[])[])];
    }

    /// <exception cref="RulebookException">The file is not an instance, or contradicts itself.</exception>
    public static InstanceContent Read(
        DataFile file, IEnumerable<InputTable> tables, Limits limits, CancellationToken cancellation)
    {
        var collector = new FactCollector(file, tables);
        var metrics = collector.tables.SelectMany(table => table.Layout.Cells).Select(cell => cell.Metric).ToHashSet();
        var items = InstanceReader.Items(file, metrics, limits, cancellation);
        if (collector.FirstPass(items) is { } placed)
        {
            foreach (var fact in items.OfType<Fact>().Skip(placed))
            {
                collector.Place(fact);
            }
        }

        return collector.Finish();
    }

    private static T? Shared<T>(HashSet<T> known, T? value)
        where T : class => value is null || known.Add(value) || !known.TryGetValue(value, out var same) ? value : same;

    // A member is written with the rulebook's prefix, whichever the instance has for its namespace.
    private static string? Spelling(XbrlTable layout, XmlName? member) =>
        member is var (uri, local) && layout.Prefixes.TryGetValue(uri, out var prefix)
            ? $"{prefix}:{local}"
            : member?.ToString();

    private static bool AreSame(string? first, string? second, InputField field) => first == second
        || (field.Type.IsNumeric
            && PlainValue.TryNumber(first, out var one)
            && PlainValue.TryNumber(second, out var other)
            && one == other);

    // Gives how many facts were placed before one came too early; null if none did.
    private int? FirstPass(IEnumerable<InstanceItem> items)
    {
        var (placed, isInOrder) = (0, true);
        foreach (var item in items)
        {
            switch (item)
            {
                case Context context:
                    Define(context);
                    break;
                case FactUnit unit when !currencies.TryAdd(unit.Id, unit.Currency):
                    throw Broken($"two units have the id {Phrases.Quote(unit.Id)}.", unit.Line);
                case Fact fact when isInOrder && contexts.ContainsKey(fact.Context):
                    Place(fact);
                    placed++;
                    break;
                case Fact:
                    isInOrder = false;
                    break;
            }
        }

        return isInOrder ? null : placed;
    }

    private void Define(Context context)
    {
        DimensionValue[] dimensions = [.. context.Dimensions];
        if (!shapes.TryGetValue(dimensions, out var shape))
        {
            shapes[dimensions] = shape = dimensions.DistinctBy(value => value.Dimension).Count() == dimensions.Length
                ? new(dimensions, tables)
                : throw Broken($"the context {Phrases.Quote(context.Id)} has one dimension twice.", context.Line);
        }

        string?[] values = shape.Targets.Count == 0 ? [] : Array.ConvertAll(dimensions, KeyText);
        var known = new KnownContext(shape, Shared(subjects, context.Subject) ?? context.Subject, values);
        if (!contexts.TryAdd(context.Id, known))
        {
            throw Broken($"two contexts have the id {Phrases.Quote(context.Id)}.", context.Line);
        }

        string? KeyText(DimensionValue value) =>
            Shared(texts, value.Text is "" ? null : value.Text ?? Spelling(tables[0].Layout, value.Member));
    }

    private void Place(Fact fact)
    {
        if (!contexts.TryGetValue(fact.Context, out var context))
        {
            throw Broken($"a fact has the context {Phrases.Quote(fact.Context)}, which is not there.", fact.Line);
        }

        foreach (var (rows, cell, keyPositions, further) in context.Shape.Targets[fact.Metric])
        {
            if (further is { } dimension)
            {
                // Other forms repeat names and codes in this way, but an amount may be a row that is lost.
                if (rows.Table.Columns[cell.Column].Kind == ValueKind.Money)
                {
                    var reason = (rows.Table.Name, dimension);
                    passedOver[reason] = passedOver.GetValueOrDefault(reason) + 1;
                }

                continue;
            }

            RequireOneSubject(context.Subject, fact.Line);
            string?[] key = cell.Row is null
                ? Array.ConvertAll(keyPositions, position => position < 0 ? null : context.Values[position])
                : [cell.Row];
            Fill(rows, key, cell.Column, fact);
        }
    }

    private void Fill(TableRows rows, string?[] key, int column, Fact fact)
    {
        var (field, row) = (rows.Table.Columns[column], rows.Row(key, fact.Line));
        var isMember = field is { Choices.Count: > 0, Kind: ValueKind.Text } && fact.Member is not null;
        var text = isMember ? Spelling(rows.Layout, fact.Member) : fact.Text;
        if (field.Kind == ValueKind.Money && text is not null)
        {
            unitsOfAmounts.TryAdd(fact.Unit ?? throw Broken("an amount has no unit.", fact.Line), fact.Line);
        }

        if (row[column] is not { Line: > 0 } earlier)
        {
            row[column] = new(field.Type.IsNumeric ? text : Shared(texts, text), fact.Line);
        }
        else if (!AreSame(earlier.Text, text, field))
        {
            throw file.Refusal(
                XbrlCodes.TwoValues,
                $"one cell has two different values: {Shown(text)} here, and {Shown(earlier.Text)} on line "
                    + $"{earlier.Line}. It is '{field.Name}' ({fact.Metric.Local}) in the row "
                    + $"{Phrases.Quote(string.Join(", ", key.OfType<string>()))} of '{rows.Table.Name}'.",
                "delete the wrong one.",
                fact.Line);
        }

        static string Shown(string? value) => value is null ? "nil" : Phrases.Quote(value);
    }

    private void RequireOneSubject(Subject subject, int line)
    {
        if ((first ??= (subject, line)) is var (other, otherLine) && subject != other)
        {
            var (here, there) = subject.Date == other.Date
                ? (Phrases.Quote(subject.Entity), Phrases.Quote(other.Entity))
                : (DayOf(subject), DayOf(other));
            throw file.Refusal(
                XbrlCodes.MixedContexts,
                $"this fact is for {here}, but that on line {otherLine} is for {there}.",
                "give an instance with one entity and one date.",
                line);
        }

        static string DayOf(Subject subject) => subject.Date is { } day ? $"{(Value)day}" : "no date";
    }

    private InstanceContent Finish()
    {
        var findings = passedOver.Select(pair => new Finding(
            Severity.Warning,
            $"{file.Name}: not read into '{pair.Key.Table}': {Phrases.Count(pair.Value, "amount")} with the "
                + $"further dimension {pair.Key.Dimension.Local}.")
        {
            Code = XbrlCodes.FurtherDimension,
        });
        var rows = tables.ToDictionary(table => table.Table.Name, table => table.Sorted());
        return new(rows, first?.Subject, OnlyCurrency(), [.. findings]);
    }

    private string? OnlyCurrency()
    {
        (string Code, int Line)? only = null;
        foreach (var (unit, line) in unitsOfAmounts)
        {
            var code = currencies.GetValueOrDefault(unit)
                ?? throw Broken($"an amount has the unit {Phrases.Quote(unit)}, which is not a currency.", line);
            if ((only ??= (code, line)) is var other && other.Code != code)
            {
                var problem = $"this amount is in {code}, but that on line {other.Line} is in {other.Code}.";
                throw file.Refusal(DataCodes.TwoCurrencies, problem, "convert all amounts to one currency.", line);
            }
        }

        return only?.Code;
    }

    private RulebookException Broken(string problem, int line) =>
        file.Refusal(XbrlCodes.BadInstance, problem, "export the instance again.", line);

    private readonly record struct KnownContext(ContextShape Shape, Subject Subject, string?[] Values);
}
