using System.Numerics;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Reports.Formulas;
using CounterpartyRisk.Reports.Workbooks.Xlsx;

namespace CounterpartyRisk.Reports.Workbooks.Live;

/// <summary>The spreadsheet form of each function of values.</summary>
internal static class SheetFunctions
{
    private const string Capitals = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";

    /// <summary>The longest text whose check digits are worked out. An IBAN has up to 34 characters.</summary>
    private const int MaxCodeLength = 48;
    private const int DigitsInBlock = 8;

    public static Printed Print(Call call, CellFormula cell) => (call.Function.Name, call.Arguments) switch
    {
        ("Round", [var value]) => Excel.Call("ROUND", cell.Require(value), new("0")),
        ("Min" or "Max" or "Abs" or "Round" or "Sqrt" or "Exp" or "Len", var values) =>
            Excel.Call(call.Function.Name.ToUpperInvariant(), values.Select(cell.Require)),
        ("AddMonths", var values) => Excel.Call("EDATE", values.Select(cell.Require)),
        ("CountGiven", var values) =>
            Excel.Call("SUM", values.Select(value => new Printed(Excel.If(cell.IsBlank(value), 0, 1)))),
        ("NthSmallest", [var place, .. var values]) => NthSmallest(cell.Require(place), [.. values.Select(cell.Pass)]),
        ("Mid", [var text, var start, var length]) =>
            Trimmed("MID", cell.Require(text), Whole(start, cell), Whole(length, cell)),
        ("Join", [var separator, .. var values]) =>
            Trimmed("_xlfn.TEXTJOIN", [cell.Pass(separator), new("TRUE"), .. values.Select(cell.Pass)]),
        ("Mod97", [var text]) => Mod97(cell.Require(text)),
        _ => throw new NotSupportedException($"{call.Function.Name} has no spreadsheet form."),
    };

    private static Printed Trimmed(string function, params IEnumerable<Printed> arguments) =>
        Excel.Call("TRIM", Excel.Call(function, arguments));

    // CHOOSE makes one array of the values, in which SMALL skips the blanks.
    private static Printed NthSmallest(Printed place, Printed[] values)
    {
        var all = new Printed(ArrayOf(Enumerable.Range(1, values.Length)));
        return Excel.Call("SUMPRODUCT", Excel.Call("SMALL", Excel.Call("CHOOSE", [all, .. values]), place));
    }

    // A spreadsheet would cut a fraction off, where the engine refuses it.
    private static Printed Whole(Expr number, CellFormula cell)
    {
        var value = cell.Require(number);
        var isWhole = number.Type.Kind == ValueKind.Integer
            || (number is Literal literal && decimal.IsInteger(literal.Value.Code));
        return isWhole ? value : new(Excel.If($"MOD({value},1)=0", value, Excel.NoValue));
    }

    // The digits are too many for one number, so they are cut into blocks, each weighted by its power of ten modulo 97.
    private static Printed Mod97(Printed text)
    {
        const int Width = 2 * MaxCodeLength;
        var digits = Capitals.Index().Aggregate(
            $"UPPER({text})", (inner, letter) => $"SUBSTITUTE({inner},\"{letter.Item}\",{letter.Index + 10})");
        int[] starts = [.. Enumerable.Range(0, Width / DigitsInBlock).Select(block => (block * DigitsInBlock) + 1)];
        var weights = starts.Select(start => (int)BigInteger.ModPow(10, Width - DigitsInBlock - start + 1, 97));
        var blocks = $"MID(RIGHT(REPT(\"0\",{Width})&{digits},{Width}),{ArrayOf(starts)},{DigitsInBlock})";
        var remainder = $"MOD(SUMPRODUCT({blocks}*{ArrayOf(weights)}),97)";

        var characters = $"MID({text}&REPT(\"0\",{MaxCodeLength}),{ArrayOf(Enumerable.Range(1, MaxCodeLength))},1)";
        var allowed = Excel.Text($"0123456789{Capitals}{string.Concat(Capitals.Select(char.ToLowerInvariant))}");
        var isNoCode = $"OR(LEN({text})=0,{Excel.CountWhere($"ISERROR(FIND({characters},{allowed}))")}>0)";
        return new(Excel.If(isNoCode, Excel.Blank, Excel.If($"LEN({text})>{MaxCodeLength}", Excel.NoValue, remainder)));
    }

    private static string ArrayOf(IEnumerable<int> numbers) => $"{{{string.Join(',', numbers)}}}";
}
