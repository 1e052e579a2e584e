using CounterpartyRisk.Data;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Text;
using SpreadCheetah.Validations;

namespace CounterpartyRisk.Reports.Workbooks.Xlsx;

/// <summary>Turns the rules and help of cells into data validations, and gathers the lists of the drop-downs.</summary>
internal sealed class Validations
{
    // Excel's limits.
    private const int MaxTitleLength = 32;
    private const int MaxMessageLength = 255;

    private const double LargestNumber = 1e28;

    private readonly List<IReadOnlyList<Value>> lists = [];

    public static DataValidation Of(CellHelp help)
    {
        var validation = DataValidation.TextLengthGreaterThan(0);
        validation.InputTitle = Cut(help.Title, MaxTitleLength);
        validation.InputMessage = Cut(help.Text, MaxMessageLength);
        return validation;
    }

    public DataValidation Of(CellRule rule)
    {
        var field = rule.Field;
        var validation = field.Kind switch
        {
            _ when rule.Choices.Count > 0 => DropDown(rule.Choices),
            ValueKind.Date => DataValidation.DateTimeGreaterThan(Excel.FirstDate.ToDateTime(default)),
            ValueKind.Text => DataValidation.TextLengthGreaterThanOrEqualTo(0),
            _ => DataValidation.DecimalBetween(Bound(field.Min, -LargestNumber), Bound(field.Max, LargestNumber)),
        };

        // Only a warning, since the reader of input files knows more spellings than a spreadsheet can be told of.
        validation.ErrorType = ValidationErrorType.Warning;
        validation.ErrorMessage = Cut($"This takes {rule.Need}.", MaxMessageLength);
        return validation;
    }

    /// <summary>The hidden sheet with a column for each list, or null if no cell has a drop-down.</summary>
    public Worksheet? ListsSheet()
    {
        if (lists.Count == 0)
        {
            return null;
        }

        var rows = Enumerable.Range(0, lists.Max(list => list.Count))
            .Select(row => Row.Of(lists.Select(list => new CellContent(list.ElementAtOrDefault(row)))))
            .Select(row => row with { MaxLines = 1 });
        return new Worksheet(InputTemplate.ListsSheet, "", [.. lists.Select(_ => 20)], rows) { Tab = Tab.Hidden };
    }

    private static double Bound(Value bound, double otherwise) => bound.IsBlank ? otherwise : (double)bound.Code;

    private static string Cut(string text, int length) =>
        Phrases.Printable(text.Length <= length ? text : $"{Excel.Start(text, length - 1)}…");

    private DataValidation DropDown(IReadOnlyList<Value> choices)
    {
        if (!lists.Exists(list => list.SequenceEqual(choices)))
        {
            lists.Add(choices);
        }

        var column = Excel.Letter(lists.FindIndex(list => list.SequenceEqual(choices)));
        return DataValidation.ListValuesFromCells(InputTemplate.ListsSheet, $"${column}$1:${column}${choices.Count}");
    }
}
