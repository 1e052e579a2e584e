using System.Numerics;

namespace CounterpartyRisk.Engine.Numbers;

/// <summary>
/// Roots and powers, worked out in whole numbers with guard digits and rounded once. No double is involved.
/// </summary>
internal static class DecimalMath
{
    private const int Places = 60;
    private static readonly BigInteger One = BigInteger.Pow(10, Places);
    private static readonly BigInteger MaxMantissa = new(decimal.MaxValue);

    public static decimal Sqrt(decimal value)
    {
        if (value <= 0)
        {
            return value == 0 ? 0 : throw new ArithmeticException("takes the root of a negative number");
        }

        var square = ToFixed(value) * One;
        var root = BigInteger.One << (int)((square.GetBitLength() + 1) / 2);
        for (var next = (root + (square / root)) >> 1; next < root; next = (root + (square / root)) >> 1)
        {
            root = next;
        }

        return FromFixed(root);
    }

    public static decimal Exp(decimal value)
    {
        if (Math.Abs(value) > 70)
        {
            return value < 0 ? 0 : throw new OverflowException();
        }

        BigInteger x = ToFixed(Math.Abs(value)), sum = One, term = One;
        for (var n = 1; !term.IsZero; n++)
        {
            term = term * x / (One * n);
            sum += term;
        }

        return FromFixed(value < 0 ? One * One / sum : sum);
    }

    public static decimal Power(decimal value, decimal exponent)
    {
        if (exponent == 2)
        {
            return DecimalBits.Multiply(value, value);
        }

        if (!decimal.IsInteger(exponent) || Math.Abs(exponent) > 100_000)
        {
            throw new ArithmeticException("has an exponent that is not a whole number of at most 100,000");
        }

        var result = One;
        var factor = exponent < 0 ? One * One / ToFixed(value) : ToFixed(value);
        for (var n = (int)Math.Abs(exponent); n > 0; n >>= 1)
        {
            if (BigInteger.Abs(factor) > MaxMantissa * One)
            {
                throw new OverflowException();
            }

            result = (n & 1) == 1 ? result * factor / One : result;
            factor = factor * factor / One;
        }

        return FromFixed(result);
    }

    /// <summary>Rounds half away from zero. Negative places round to tens, hundreds and so on.</summary>
    public static decimal Round(decimal value, decimal places)
    {
        if (!decimal.IsInteger(places) || Math.Abs(places) > 28)
        {
            throw new ArithmeticException("rounds to a number of places that is not a whole number from -28 to 28");
        }

        var unit = places < 0 ? Power(10, -places) : 1;
        return Math.Round(value / unit, (int)Math.Max(places, 0), MidpointRounding.AwayFromZero) * unit;
    }

    private static BigInteger ToFixed(decimal value)
    {
        var bits = decimal.GetBits(value);
        var mantissa = new BigInteger(new decimal(bits[0], bits[1], bits[2], value < 0, 0));
        return mantissa * BigInteger.Pow(10, Places - value.Scale);
    }

    private static decimal FromFixed(BigInteger value)
    {
        var unit = BigInteger.Pow(10, Places - 28);
        for (var scale = 28; scale >= 0; scale--, unit *= 10)
        {
            var mantissa = (BigInteger.Abs(value) + (unit / 2)) / unit;
            if (mantissa <= MaxMantissa)
            {
                var bits = decimal.GetBits((decimal)mantissa);
                return DecimalBits.Trim(new decimal(bits[0], bits[1], bits[2], value.Sign < 0, (byte)scale));
            }
        }

        throw new OverflowException();
    }
}
