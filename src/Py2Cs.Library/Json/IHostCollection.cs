namespace Py2Cs.Library;

/// <summary>An object that may be a view of a host's list or dictionary.</summary>
internal interface IHostCollection
{
    /// <summary>A list or a dict of what it holds now; missing if it is neither.</summary>
    Value Snapshot();
}
