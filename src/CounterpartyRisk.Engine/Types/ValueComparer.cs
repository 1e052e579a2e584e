using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Engine.Types;

/// <summary>When two values of one type are the same key.</summary>
internal sealed class ValueComparer(bool caseSensitive) : IEqualityComparer<Value>
{
    private readonly StringComparer texts = TextKey.Comparer(caseSensitive);

    public bool Equals(Value x, Value y) =>
        x.Kind == ValueKind.Text && y.Kind == ValueKind.Text
            ? texts.Equals(x.AsText(), y.AsText())
            : x.IsBlank == y.IsBlank && x.Code == y.Code;

    public int GetHashCode(Value value) =>
        value.Kind == ValueKind.Text ? texts.GetHashCode(value.AsText()) : value.Code.GetHashCode();
}
