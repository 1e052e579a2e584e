using CsCheck;

namespace CounterpartyRisk.Testing;

public static class Seeded
{
    /// <summary>
    /// Checks a property on the same values in every run. CsCheck's own seed fixes only the first of them.
    /// </summary>
    public static void Check<T>(this Gen<T> values, int count, Action<T> property)
    {
        var random = new PCG(1, 2026);
        for (var i = 0; i < count; i++)
        {
            property(values.Generate(random, null, out _));
        }
    }
}
