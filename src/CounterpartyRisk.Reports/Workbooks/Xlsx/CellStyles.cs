using System.Drawing;
using CounterpartyRisk.Engine;
using SpreadCheetah;
using SpreadCheetah.ConditionalFormatting;
using SpreadCheetah.Styling;

namespace CounterpartyRisk.Reports.Workbooks.Xlsx;

/// <summary>The styles of a workbook. Cells to edit are blue on yellow, as is the custom in financial models.</summary>
internal sealed class CellStyles(Spreadsheet book)
{
    private static readonly Color Navy = Color.FromArgb(0x1F, 0x3A, 0x5F);
    private static readonly Color Red = Color.FromArgb(0xB0, 0x1C, 0x0F);
    private static readonly Color Grey = Color.FromArgb(0x5F, 0x66, 0x70);
    private static readonly Color LightGrey = Color.FromArgb(0xD9, 0xDD, 0xE3);

    private readonly Dictionary<(CellStyle, ValueKind, string?, bool), StyleId> styles = [];

    public static ConditionalFormatStyle Alert => new()
    {
        Fill = { Color = Color.FromArgb(0xFD, 0xE0, 0xDC) },
        Font = { Color = Red, Bold = true },
    };

    public static Color? ColourOf(Tab tab) =>
        tab switch { Tab.Inputs => Color.FromArgb(0xF2, 0xC2, 0x30), Tab.Rules => Color.DarkGray, _ => null };

    public static Style StyleOf(CellContent cell, bool wraps)
    {
        var (font, fill) = ColoursOf(cell.Style);
        var isFigure = cell.Kind is not (ValueKind.Text or ValueKind.Blank);
        var style = new Style
        {
            Format = FormatOf(cell) is { } format ? NumberFormat.Custom(format) : null,
            Fill = { Color = fill },
            Font =
            {
                Color = font,
                Bold = IsBold(cell.Style),
                Size = cell.Style switch { CellStyle.Title => 15, CellStyle.Faint => 9, _ => 11 },
                Underline = cell.Style == CellStyle.Link ? Underline.Single : Underline.None,
            },
            Alignment =
            {
                WrapText = wraps,
                Vertical = VerticalAlignment.Top,
                Horizontal = isFigure ? HorizontalAlignment.Right : HorizontalAlignment.Left,
                Indent = isFigure ? 0 : 1,
            },
        };
        if (cell.Style is CellStyle.Editable or CellStyle.Marked or CellStyle.Frozen or CellStyle.Filed)
        {
            style.Border.Bottom = new EdgeBorder { BorderStyle = BorderStyle.Thin, Color = LightGrey };
        }

        return style;
    }

    public StyleId Of(CellContent cell, bool wraps)
    {
        var key = (cell.Style, cell.Kind, FormatOf(cell), wraps);
        return styles.TryGetValue(key, out var known) ? known : styles[key] = book.AddStyle(StyleOf(cell, wraps));
    }

    // The text format keeps text from turning into a formula or a number when its cell is edited. Without a format of
    // their own, LibreOffice shows some flags as 0 and 1.
    private static string? FormatOf(CellContent cell) =>
        (cell.Value.Kind == ValueKind.Text ? ValueKind.Text : cell.Kind) switch
        {
            ValueKind.Money or ValueKind.Number or ValueKind.Rate when cell.Style == CellStyle.Filed =>
                "0.00##################",
            ValueKind.Money => "#,##0.00",
            ValueKind.Number => cell.Type?.Power > 0 ? "#,##0" : "#,##0.00####",
            ValueKind.Rate => "0.00###%",
            ValueKind.Integer => "0",
            ValueKind.Date => "yyyy-mm-dd",
            ValueKind.Flag => "\"TRUE\";\"TRUE\";\"FALSE\"",
            ValueKind.Text when cell.Formula is null => "@",
            _ => null,
        };

    private static bool IsBold(CellStyle style) =>
        style is CellStyle.Title or CellStyle.Section or CellStyle.Header or CellStyle.LightHeader
            or CellStyle.Warning or CellStyle.Notice;

    private static (Color Font, Color? Fill) ColoursOf(CellStyle style) => style switch
    {
        CellStyle.Title => (Navy, null),
        CellStyle.Warning => (Red, null),
        CellStyle.Notice => (Color.FromArgb(0x8A, 0x4B, 0x00), null),
        CellStyle.Section or CellStyle.LightHeader => (Navy, Color.FromArgb(0xDD, 0xE6, 0xF2)),
        CellStyle.Header => (Color.White, Navy),
        CellStyle.Faint or CellStyle.Working => (Grey, null),
        CellStyle.Link => (Color.FromArgb(0x05, 0x63, 0xC1), null),
        CellStyle.Editable => (Color.Blue, Color.FromArgb(0xFF, 0xF9, 0xDB)),
        CellStyle.Marked => (Color.Black, Color.FromArgb(0xFF, 0xE0, 0x8A)),
        CellStyle.Frozen => (Color.Black, Color.FromArgb(0xE9, 0xEB, 0xEE)),
        _ => (Color.Black, null),
    };
}
