using System.Drawing;
using CounterpartyRisk.Engine;
using SpreadCheetah;
using SpreadCheetah.ConditionalFormatting;
using SpreadCheetah.Styling;

namespace CounterpartyRisk.Reports.Workbooks.Xlsx;

/// <summary>The styles of a workbook. Cells to edit are blue on yellow, as is the custom in financial models.</summary>
internal sealed class Looks(Spreadsheet book)
{
    private static readonly Color Navy = Color.FromArgb(0x1F, 0x3A, 0x5F);
    private static readonly Color Red = Color.FromArgb(0xB0, 0x1C, 0x0F);
    private static readonly Color Grey = Color.FromArgb(0x5F, 0x66, 0x70);
    private static readonly Color Rule = Color.FromArgb(0xD9, 0xDD, 0xE3);

    private readonly Dictionary<(Look, ValueKind?, string?, bool), StyleId> styles = [];

    public static Color EditableTab { get; } = Color.FromArgb(0xF2, 0xC2, 0x30);

    public static ConditionalFormatStyle Alert => new()
    {
        Fill = { Color = Color.FromArgb(0xFD, 0xE0, 0xDC) },
        Font = { Color = Red, Bold = true },
    };

    public StyleId Of(Box box, bool wraps)
    {
        var key = (box.Look, box.Type?.Kind, FormatOf(box), wraps);
        return styles.TryGetValue(key, out var known) ? known : styles[key] = book.AddStyle(StyleOf(box, wraps));
    }

    // The text format keeps text from turning into a formula or a number when its cell is edited. Without a format of their own,
    // LibreOffice shows some flags as 0 and 1.
    private static string? FormatOf(Box box) => (box.Value.Kind == ValueKind.Text ? ValueKind.Text : box.Type?.Kind) switch
    {
        ValueKind.Money => "#,##0.00",
        ValueKind.Number => box.Type?.Power > 0 ? "#,##0" : "#,##0.00####",
        ValueKind.Rate => "0.00###%",
        ValueKind.Integer => "0",
        ValueKind.Date => "yyyy-mm-dd",
        ValueKind.Flag => "\"TRUE\";\"TRUE\";\"FALSE\"",
        ValueKind.Text when box.Formula is null => "@",
        _ => null,
    };

    private static Style StyleOf(Box box, bool wraps)
    {
        var (ink, paper) = box.Look switch
        {
            Look.Title => (Navy, default(Color?)),
            Look.Warning => (Red, null),
            Look.Notice => (Color.FromArgb(0x8A, 0x4B, 0x00), null),
            Look.Section => (Navy, Color.FromArgb(0xDD, 0xE6, 0xF2)),
            Look.Header => (Color.White, Navy),
            Look.Faint or Look.Working => (Grey, null),
            Look.Link => (Color.FromArgb(0x05, 0x63, 0xC1), null),
            Look.Editable => (Color.Blue, Color.FromArgb(0xFF, 0xF9, 0xDB)),
            Look.Frozen => (Color.Black, Color.FromArgb(0xE9, 0xEB, 0xEE)),
            _ => (Color.Black, null),
        };
        var isFigure = box.Type is { Kind: not ValueKind.Text };
        var style = new Style
        {
            Format = FormatOf(box) is { } format ? NumberFormat.Custom(format) : null,
            Fill = { Color = paper },
            Font =
            {
                Color = ink,
                Bold = box.Look is Look.Title or Look.Section or Look.Header or Look.Warning or Look.Notice,
                Size = box.Look switch { Look.Title => 15, Look.Faint => 9, _ => 11 },
                Underline = box.Look == Look.Link ? Underline.Single : Underline.None,
            },
            Alignment =
            {
                WrapText = wraps,
                Vertical = VerticalAlignment.Top,
                Horizontal = isFigure ? HorizontalAlignment.Right : HorizontalAlignment.Left,
                Indent = isFigure ? 0 : 1,
            },
        };
        if (box.Look is Look.Editable or Look.Frozen)
        {
            style.Border.Bottom = new EdgeBorder { BorderStyle = BorderStyle.Thin, Color = Rule };
        }

        return style;
    }
}
