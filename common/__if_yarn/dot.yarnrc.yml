# Aurelia's tools look for packages in node_modules.
nodeLinker: node-modules
