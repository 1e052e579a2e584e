using CounterpartyRisk.Engine;

namespace CounterpartyRisk.Data;

/// <summary>
/// The diagnostic codes of reading and writing files. Scripts match on them, so a code never changes its meaning.
/// </summary>
internal static class DataCodes
{
    /// <summary>Another program has the file open and locked, or the name is that of Excel's lock file.</summary>
    public const string Locked = "CR4101";

    /// <summary>The workbook has a password or a protection label.</summary>
    public const string Encrypted = "CR4102";

    /// <summary>The workbook is damaged or cut off.</summary>
    public const string Damaged = "CR4103";

    /// <summary>The file is empty, or is not of a kind that can be read here.</summary>
    public const string WrongFormat = "CR4104";

    /// <summary>The sheet is missing, or it is not clear which sheet is meant.</summary>
    public const string NoSheet = "CR4105";

    /// <summary>A workbook has sheets of standard forms that the rulebook does not take.</summary>
    public const string OtherForms = "CR4387";

    /// <summary>A standard form lacks some of the columns that the rulebook takes from it, so they are blank.</summary>
    public const string AbsentCodes = "CR4388";

    /// <summary>The file is not valid JSON.</summary>
    public const string BadJson = "CR4106";

    /// <summary>No row of the file names the table's columns.</summary>
    public const string NoHeader = "CR4201";

    /// <summary>Two headers give the same column.</summary>
    public const string RepeatedHeader = "CR4202";

    /// <summary>A header is nearly the name of a column that the file lacks.</summary>
    public const string NearHeader = "CR4203";

    /// <summary>A header, a title or a format may change the scale or the meaning of the numbers.</summary>
    public const string BadUnit = "CR4204";

    /// <summary>A header that you gave for a column does not fit the file or the table.</summary>
    public const string BadMap = "CR4205";

    /// <summary>A column that is not read holds the values of a column that the file lacks.</summary>
    public const string UnreadValues = "CR4206";

    /// <summary>A title or another column shows that values stand in the wrong column.</summary>
    public const string WrongColumn = "CR4207";

    /// <summary>A column that is not read marks positive amounts as credits.</summary>
    public const string UnreadSign = "CR4208";

    /// <summary>A row has more or fewer fields than the header.</summary>
    public const string RaggedRow = "CR4301";

    /// <summary>A quote in a CSV file is never closed.</summary>
    public const string OpenQuote = "CR4302";

    /// <summary>A row may be a total, a heading or other text, and not data.</summary>
    public const string DoubtfulRow = "CR4303";

    /// <summary>A number, a date or a code can be read in two ways.</summary>
    public const string Ambiguous = "CR4401";

    /// <summary>The cells use two decimal marks, or two orders of day and month.</summary>
    public const string MixedConventions = "CR4402";

    /// <summary>The amounts are in more than one currency.</summary>
    public const string TwoCurrencies = "CR4403";

    /// <summary>A cell holds a spreadsheet's error, or has no value that can be used.</summary>
    public const string ErrorCell = "CR4404";

    /// <summary>Two names differ only in punctuation or accents, and were taken as two.</summary>
    public const string NearNames = "CR4405";

    /// <summary>The output file cannot be written.</summary>
    public const string Unwritable = "CR4501";

    /// <summary>The source still has a point marked TODO.</summary>
    public const string OpenPoint = "CR4601";

    /// <summary>The file lacks a header that its source names.</summary>
    public const string MissingHeader = "CR4602";

    /// <summary>A cell that is filled down has no value above it in its block.</summary>
    public const string NoBlock = "CR4603";

    /// <summary>An amount has an unknown debit or credit mark, or is negative beside one.</summary>
    public const string BadSign = "CR4604";

    /// <summary>A row's currency has no rate in the source.</summary>
    public const string NoRate = "CR4605";

    /// <summary>The rows that were read differ from a control total or from the expected count.</summary>
    public const string ControlTotal = "CR4606";

    /// <summary>Some rows are left out by 'only' and read by no source.</summary>
    public const string UnreadRows = "CR4607";

    /// <summary>Two sources read the same amounts, which then count twice.</summary>
    public const string ReadTwice = "CR4608";

    /// <summary>The file has a column of the table that the source does not list.</summary>
    public const string UnlistedColumn = "CR4609";

    /// <summary>A file gives no rows.</summary>
    public const string NoRows = "CR4610";

    /// <summary>'skip' or 'stop' leaves out rows that look like data, and the source has no control total.</summary>
    public const string DataLeftOut = "CR4611";

    /// <summary>A warning from reading.</summary>
    public static Finding Warning(string code, string message) => new(Severity.Warning, message) { Code = code };
}
