"""Reads solution.xdmf in each directory given, with each of ParaView's readers, and saves what
they saw as <reader>.npz in the same directory. ParaView's HDF5 and h5py's cannot share a process.
"""

import sys

import numpy as np
from paraview.vtk.util.numpy_support import vtk_to_numpy
from vtkmodules.vtkCommonExecutionModel import vtkStreamingDemandDrivenPipeline
from vtkmodules.vtkIOXdmf2 import vtkXdmfReader
from vtkmodules.vtkIOXdmf3 import vtkXdmf3Reader


def look(reader, path):
    reader.SetFileName(path)
    reader.UpdateInformation()
    times = reader.GetOutputInformation(0).Get(vtkStreamingDemandDrivenPipeline.TIME_STEPS())
    seen = {"times": times}
    for index, time in enumerate(times):
        reader.UpdateTimeStep(time)
        grid = reader.GetOutputDataObject(0)
        while grid.IsA("vtkMultiBlockDataSet"):
            grid = grid.GetBlock(0)
        bounds = np.empty((grid.GetNumberOfCells(), 6))
        for cell, room in enumerate(bounds):
            grid.GetCellBounds(cell, room)
        seen[f"{index}/centres"] = bounds.reshape(-1, 3, 2).mean(axis=2)
        data = grid.GetCellData()
        for n in range(data.GetNumberOfArrays()):
            seen[f"{index}/{data.GetArrayName(n)}"] = vtk_to_numpy(data.GetArray(n)).copy()
    return seen


for directory in sys.argv[1:]:
    for name, kind in (("xdmf2", vtkXdmfReader), ("xdmf3", vtkXdmf3Reader)):
        np.savez(f"{directory}/{name}.npz", **look(kind(), f"{directory}/solution.xdmf"))
