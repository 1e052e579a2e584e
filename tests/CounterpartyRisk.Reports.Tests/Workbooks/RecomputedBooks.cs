using CounterpartyRisk.Data;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Engine.Types;
using CounterpartyRisk.Reports.Tests.Formulas;
using CounterpartyRisk.Rules;

namespace CounterpartyRisk.Reports.Tests.Workbooks;

/// <summary>A value to type into a named cell of a book, and a part of the message that it must bring.</summary>
internal sealed record BadEdit(string Book, string Name, int Row, Value Value, string Message);

/// <summary>
/// All the workbooks that LibreOffice has to compute. It takes seconds to start, so it is given them together, once.
/// </summary>
internal sealed class RecomputedBooks
{
    public const string Everything = "every construct";
    public const string RandomFormulas = "random formulas";
    public const string TooManyGroups = "too many groups";
    public const string Module = "counterparty-default";
    public const string FilingAsItIs = "a filing";
    public const string FilingEdited = "a step, a name, a category and a netting set in a filing";

    private const string Filing = "counterparty-default-qrt";
    private const string Grouping =
        "tables: { sizes: { from: items, group_by: [size] } }\nsteps: { out: Count(sizes) }";

    private static readonly Lazy<RecomputedBooks> Shared = new(() => new RecomputedBooks());
    private static readonly RunOptions AllRows = new() { HoldsAllRows = true };

    private static readonly (string, int, Value)[] FilingEdits =
    [
        ("reinsurers.step", 1, "Credit quality step 4"), ("assets.issuer", 4, "Fen Savings"),
        ("assets.cic", 0, "XT72"), ("counterparties.netted", 4, false),
    ];

    private readonly Dictionary<string, XlsxFile> files = [];

    private RecomputedBooks()
    {
        foreach (var reference in Examples)
        {
            var run = Originals[reference] = ExampleOf(reference);
            Add(reference, run, EditsThatMatter(run));
        }

        var module = ExampleOf(Module);
        foreach (var (name, edits) in ReviewersEdits)
        {
            Add(name, module, EditsOf(module, edits));
        }

        var filing = ExampleOf(Filing);
        Add(FilingAsItIs, filing);
        Add(FilingEdited, filing, EditsOf(filing, FilingEdits));

        var everything = EveryConstruct.Rulebook.Run(EveryConstruct.Inputs(), AllRows);
        Add(Everything, everything);
        foreach (var (name, edits) in GoodEdits)
        {
            Add(name, everything, EditsOf(everything, edits));
        }

        foreach (var edits in BadEdits.Values.GroupBy(edit => edit.Book))
        {
            files[edits.Key] = edits.Aggregate(
                XlsxFile.Of(EveryConstruct.Rulebook, EveryConstruct.Inputs()),
                (book, edit) => book.Type(book.AddressOf(edit.Name, edit.Row), edit.Value));
        }

        Add(RandomFormulas, RandomFormula.Rulebook(RandomFormula.Computable(200)).Run(new RunInputs(), AllRows));
        files[TooManyGroups] = Enumerable.Range(0, 40).Aggregate(
            XlsxFile.Of(SmallRulebook.With(Grouping), SmallRulebook.Items(40)),
            (book, row) => book.Type(book.AddressOf("items_size", row), (decimal)row));
        Recomputed = LibreOffice.Recompute(files);
    }

    public static RecomputedBooks All => Shared.Value;

    /// <summary>
    /// Every shipped rulebook but the two large ones, which have edits of their own, and the module's later version.
    /// </summary>
    public static string[] Examples { get; } =
        [.. ShippedRules.Library.Ids.Except([Module, Filing]), $"{Module}@2027.1"];

    /// <summary>Edits that the workbook must follow, by the rulebook's names.</summary>
    public static Dictionary<string, (string Name, int Row, Value Value)[]> GoodEdits { get; } = new()
    {
        ["blanks are filled in"] = [("extra", 0, 7m), ("discount", 0, 2m), ("parcels.stamps", 0, 2m)],
        ["branches, filters and the ranking change"] =
            [("zero", 0, 4m), ("parcels.weight", 5, 10m), ("heavy", 0, 3m), ("urgent", 0, false)],
        ["a check of severity error fails"] = [("base", 0, 40m), ("parcels.stamps", 1, default)],
        ["groups are made and keys change"] =
        [
            ("parcels.sender", 0, "New?"), ("parcels.sender", 5, "A~*"), ("parcels.region", 1, "West"),
            ("tariffs.carrier", 1, "a*"),
        ],
        ["groups become one"] = [("parcels.sender", 4, "acme"), ("parcels.weight", 1, 9m), ("heavy", 0, 0m)],
    };

    /// <summary>What a reviewer tries on the module's example.</summary>
    public static Dictionary<string, (string Name, int Row, Value Value)[]> ReviewersEdits { get; } = new()
    {
        ["nothing"] = [],
        ["a rating"] = [("exposures.rating_sp", 2, "BB")],
        ["groups, netting, collateral and an election"] =
        [
            ("exposures.group", 2, "Lodestar Group"), ("exposures.counterparty", 5, "A new name"),
            ("exposures.netting_set", 9, default), ("exposures.collateral", 3, default),
            ("exposures.solvency_ratio", 4, 1.1m), ("exposures.value", 7, 0m), ("elect_repos_type1", 0, true),
        ],
    };

    /// <summary>
    /// Edits that must withhold the figures, by the workbook's names, each with a part of the message that says why. To
    /// save time, those that cannot cause each other's message share a book.
    /// </summary>
    public static Dictionary<string, BadEdit> BadEdits { get; } = new()
    {
        ["the rows of a group disagree"] =
            new("merges", "parcels_region", 2, "West", "must agree on 'senders.home' differ"),
        ["a required cell is cleared"] =
            new("cells", "parcels_weight", 1, default, "'parcels.weight' needs a number of 0 or more"),
        ["an amount is text"] = new("cells", "extra", 0, "n/a", "'extra' needs an amount"),
        ["a flag is text"] = new("cells", "urgent", 0, "yes", "'urgent' needs TRUE or FALSE"),
        ["a bound is passed"] = new("cells", "base", 0, 1001m, "'base' needs an amount from 0 to 1000"),
        ["a whole number has a fraction"] = new("cells", "count", 0, 0.5m, "'count' needs a whole number"),
        ["a choice is a wildcard"] = new("cells", "parcels_grade", 0, "B*", "needs one of B+ or b+"),
        ["a key is missing"] = new("key", "parcels_code", 0, "A", "A step on 'parcels' has no value"),
        ["a used rulebook's bound is passed"] = new("key", "parcels_weight", 0, 101m, "Input 'mass' of 'fee' needs"),
        ["a used rulebook's choice is missed"] =
            new("cells", "parcels_service", 0, "express", "Input 'service' of 'fee' needs"),
        ["the rulebook refuses"] = new("moves", "count", 0, 3m, "Too many."),
        ["a row is added"] = new("cells", "parcels_weight", 6, 1m, "cannot be added"),
        ["a formula is typed over"] = new("moves", "grand", 0, 1m, "A formula on 'Steps' was typed over"),
        ["a name has a space that does not break"] =
            new("cells", "parcels_sender", 0, "Acme\u00A0", "'parcels.sender' needs text"),
        ["a parameter table repeats a key"] = new("cells", "curve_at", 0, 4m, "Two rows of 'curve' have the same key"),
        ["the reporting date changes"] =
            new("cells", "reporting_date", 0, new DateOnly(2027, 1, 1), "so it is fixed"),
    };

    /// <summary>For each workbook: the engine's run on the inputs that stand in it.</summary>
    public Dictionary<string, RunResult> Runs { get; } = [];

    /// <summary>For each example: the engine's run before the edits.</summary>
    public Dictionary<string, RunResult> Originals { get; } = [];

    public Dictionary<string, Edit[]> Edits { get; } = [];

    public Dictionary<string, XlsxFile> Recomputed { get; }

    /// <summary>A workbook as it was written, with the engine's value beside each formula.</summary>
    public XlsxFile Written(string name) => files[name];

    private static Edit[] EditsOf(RunResult run, (string Name, int Row, Value Value)[] edits) =>
        [.. edits.Select(edit => Edit.Of(run.Rulebook, edit.Name, edit.Row, edit.Value))];

    private static RunResult ExampleOf(string reference)
    {
        var example = InputFile.ExampleOf(ShippedRules.Library, reference.Split('@')[0])!;
        var rulebook = ShippedRules.Library.Get(reference, example.AsOf);
        return rulebook.Run(example.For(rulebook), AllRows);
    }

    // Of the inputs, and then of the parameters, the first that can be changed so that an output moves.
    private static Edit[] EditsThatMatter(RunResult run) =>
        ((Role[])[Role.Input, Role.Parameter]).Aggregate(Array.Empty<Edit>(), (made, role) =>
        {
            var before = Try(run, made)!;
            var possible =
                from slot in run.State.Plan.Slots
                where slot.Role == role
                    && (slot.Table is null || (role == Role.Input && run.State[slot.Table].Count > 0))
                from value in Alternatives(run.State.ValueOf(slot), slot.Type)
                let edit = new Edit(slot, 0, value)
                let after = Try(run, [.. made, edit])
                where after is not null
                select (Edit: edit, Moves: !after.Outputs.Values.SequenceEqual(before.Outputs.Values));
            return
            [
                .. made,
                .. possible.Where(tried => tried.Moves).Concat(possible).Take(1).Select(tried => tried.Edit),
            ];
        });

    private static IEnumerable<Value> Alternatives(Value value, FormulaType type) => value.Kind switch
    {
        ValueKind.Money or ValueKind.Number or ValueKind.Rate => [value.Code * 0.93m],
        ValueKind.Integer => [value.Code + 1, value.Code - 1],
        ValueKind.Flag => [!value.AsFlag()],
        _ => type.Choices?.Select(choice => (Value)choice).Where(choice => choice != value) ?? [default],
    };

    private static RunResult? Try(RunResult run, Edit[] edits)
    {
        try
        {
            return run.Rulebook.Run(Edit.Applied(run, edits), AllRows);
        }
        catch (RulebookException)
        {
            return null;
        }
    }

    private void Add(string name, RunResult run, params Edit[] edits)
    {
        files[name] = edits.Aggregate(XlsxFile.Of(run.Rulebook, Edit.Applied(run)), (book, edit) => edit.MakeIn(book));
        (Runs[name], Edits[name]) = (run.Rulebook.Run(Edit.Applied(run, edits), AllRows), edits);
    }
}
