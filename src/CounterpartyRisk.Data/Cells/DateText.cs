using System.Text.RegularExpressions;

namespace CounterpartyRisk.Data.Cells;

/// <summary>A date as a person or a ledger wrote it, under each order of day and month in which it exists.</summary>
internal readonly partial record struct DateText(DateOnly? DayFirst, DateOnly? MonthFirst)
{
    public const char Day = 'd', Month = 'm';

    /// <summary>The first year that two digits can stand for.</summary>
    public const int FirstShortYear = 1970;

    private const int MaxLength = 60;

    // English, German, French, Italian, Spanish, Portuguese, Dutch and the Scandinavian languages.
    // A name may be cut short.
    private static readonly string[] Months =
    [
        "january januar jänner janvier gennaio enero janeiro januari",
        "february februar février fevrier febbraio febrero fevereiro februari",
        "march märz maerz mrz mars marzo março maart mrt marts",
        "april avril aprile abril",
        "may mai maggio mayo maio mei maj",
        "june juni juin giugno junio junho",
        "july juli juillet luglio julio julho",
        "august août aout agosto augustus augusti",
        "september septembre settembre septiembre setembro",
        "october oktober octobre ottobre octubre outubro",
        "november novembre noviembre novembro",
        "december dezember décembre decembre dicembre diciembre dezembro desember",
    ];

    public bool HasShortYear { get; init; }

    /// <summary>Whether its first part could be the year as well, as in 26-09-29.</summary>
    public bool NeedsStatedOrder { get; init; }

    /// <summary>The order that it proves, or 0.</summary>
    public char Shows => NeedsStatedOrder ? '\0' : MonthFirst is null ? Day : DayFirst is null ? Month : '\0';

    /// <summary>Reads YYYY-MM-DD.</summary>
    public static DateOnly? Iso(ReadOnlySpan<char> text) => text is [_, _, _, _, '-', _, _, '-', _, _]
        ? Make(Whole(text[..4]), Whole(text[5..7]), Whole(text[8..]))
        : null;

    public static DateText? Parse(ReadOnlySpan<char> text)
    {
        if (text.Length > MaxLength)
        {
            return null;
        }

        text = WithoutTime(text);
        if (text.Length == 8 && Whole(text) is (>= 19000101 and <= 29991231) or 99991231)
        {
            return Certain(Make(Whole(text[..4]), Whole(text[4..6]), Whole(text[6..])));
        }

        Span<Range> parts = stackalloc Range[4];
        if (Split(text, parts) != 3)
        {
            return null;
        }

        ReadOnlySpan<char> first = text[parts[0]], second = text[parts[1]], third = text[parts[2]];
        if (first.Length == 4 && Whole(first) >= 0)
        {
            var month = Whole(second) is >= 0 and var number ? number : MonthOf(second);
            return Certain(Make(Whole(first), month, Whole(third)));
        }

        var isShort = third.Length == 2 && Whole(third) >= 0;
        var year = isShort ? FirstShortYear + ((Whole(third) + 100 - (FirstShortYear % 100)) % 100)
            : third.Length == 4 ? Whole(third)
            : -1;
        var date = (Whole(first), Whole(second)) switch
        {
            ( >= 0 and var a, >= 0 and var b) => new(Make(year, b, a), Make(year, a, b)) { NeedsStatedOrder = isShort },
            ( >= 0 and var day, _) => Certain(Make(year, MonthOf(second), day)),
            (_, var day) => Certain(Make(year, MonthOf(first), day)),
        };
        return date is { } found && (found.DayFirst ?? found.MonthFirst) is not null
            ? found with { HasShortYear = isShort }
            : null;
    }

    private static DateText? Certain(DateOnly? date) => date is null ? null : new(date, date);

    private static ReadOnlySpan<char> WithoutTime(ReadOnlySpan<char> text)
    {
        if (text.Contains(':'))
        {
            foreach (var time in Time().EnumerateMatches(text))
            {
                return text[..time.Index];
            }
        }

        return text;
    }

    // With a time zone, only midnight is taken: 22:00Z is as likely to be the start of the next day somewhere else.
    [GeneratedRegex(
        @"[T\s](\d\d?:\d\d(:\d\d([.,]\d+)?)?(\s?[AaPp][Mm])?|00:00(:00(\.0+)?)?\s?(Z|UTC|[+-]\d\d(:?\d\d)?))$")]
    private static partial Regex Time();

    private static int Split(ReadOnlySpan<char> text, Span<Range> parts)
    {
        var count = 0;
        foreach (var range in text.SplitAny(" \u00A0./-,"))
        {
            var part = text[range];
            if (!part.IsEmpty && part is not "de" && count < parts.Length)
            {
                var isOrdinal = part is [.., >= '0' and <= '9', _, _]
                    && part[^2..] is "st" or "nd" or "rd" or "th" or "er";
                parts[count++] = isOrdinal ? range.Start..(range.End.Value - 2) : range;
            }
        }

        return count;
    }

    private static int MonthOf(ReadOnlySpan<char> word)
    {
        var found = -1;
        for (var month = 1; month <= Months.Length && word.Length >= 3; month++)
        {
            var names = Months[month - 1].AsSpan();
            foreach (var name in names.Split(' '))
            {
                if (names[name].StartsWith(word, StringComparison.OrdinalIgnoreCase))
                {
                    found = found < 0 || found == month ? month : 0;
                }
            }
        }

        return found;
    }

    private static int Whole(ReadOnlySpan<char> digits)
    {
        var whole = digits.Length is 0 or > 8 ? -1 : 0;
        for (var i = 0; i < digits.Length && whole >= 0; i++)
        {
            whole = char.IsAsciiDigit(digits[i]) ? (whole * 10) + digits[i] - '0' : -1;
        }

        return whole;
    }

    private static DateOnly? Make(int year, int month, int day) =>
        year is >= 1 and <= 9999 && month is >= 1 and <= 12 && day >= 1 && day <= DateTime.DaysInMonth(year, month)
            ? new DateOnly(year, month, day)
            : null;
}
