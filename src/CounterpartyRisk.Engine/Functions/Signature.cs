namespace CounterpartyRisk.Engine.Functions;

/// <summary>
/// How a function is called. In the parameters, square brackets mark an optional one and "..." any number more.
/// </summary>
internal sealed record Signature(string Name, string Parameters, string Help)
{
    public bool Takes(int count)
    {
        var parameters = Parameters.Split(", ", StringSplitOptions.RemoveEmptyEntries);
        var required = parameters.Count(parameter => parameter[0] is not ('[' or '.'));
        return count >= required && (parameters is [.., "..."] || count <= parameters.Length);
    }

    public bool IsCalled(string name) => Name.Equals(name, StringComparison.OrdinalIgnoreCase);

    public override string ToString() => $"{Name}({Parameters})";
}
