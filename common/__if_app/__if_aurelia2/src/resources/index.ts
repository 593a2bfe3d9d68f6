// Resources exported here work in every view, with no <import>.
export {};
